#!/usr/bin/env node
import { Logger } from '@nestjs/common';
import { type Config, loadEnvironment, readConfig } from '#libs/config';
import { AppLogger } from '#libs/logging';
import { demo } from './commands/demo.js';
import { start } from './commands/start.js';
import { worker } from './commands/worker.js';
import { Lifetime } from './lifetime.js';

const COMMANDS = new Map<string, (config: Config, lifetime: Lifetime) => Promise<unknown>>([
  ['start', start],
  ['worker', worker],
  ['demo', demo],
]);

const USAGE = `Usage: task-reporter <command>

  start    Serve the web app and the API, and make reports
  worker   Only make reports, beside an API in another process
  demo     Start with a sample incident and its report

Settings come from the environment and from .env; see docs/configuration.md.`;

const [name = '', ...extra] = process.argv.slice(2);
const command = COMMANDS.get(name);

if (command && extra.length === 0) {
  await new Lifetime().run(async (lifetime) => {
    const config = readConfig(loadEnvironment());
    Logger.overrideLogger(new AppLogger(config.log));
    await command(config, lifetime);
  });
} else if (['help', '--help', '-h'].includes(name)) {
  console.log(USAGE);
} else {
  console.error(USAGE);
  process.exitCode = 2;
}
