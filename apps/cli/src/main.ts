#!/usr/bin/env node
import { readCommandLine } from './command-line/read-command-line.js';
import { COMMANDS } from './commands.js';

const request = readCommandLine(process.argv.slice(2), COMMANDS);

switch (request.kind) {
  case 'answer':
    console.log(request.text);
    break;
  case 'mistake':
    console.error(request.text);
    process.exitCode = 2;
    break;
  case 'run': {
    const { runCommand } = await import('./run-command.js');
    await runCommand(request.command, request.args);
  }
}
