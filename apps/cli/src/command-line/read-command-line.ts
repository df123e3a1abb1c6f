import { parseArgs } from 'node:util';
import { RELEASE } from '#libs/release';
import type { Arguments, Command } from './command.js';
import { commandHelp, generalHelp, usage } from './help.js';

export type Request =
  { kind: 'answer' | 'mistake'; text: string } | { kind: 'run'; command: Command; args: Arguments };

export function readCommandLine([name, ...rest]: string[], commands: Record<string, Command>): Request {
  if (name === undefined) return { kind: 'mistake', text: generalHelp(commands) };
  if (['--version', '-v'].includes(name)) return { kind: 'answer', text: RELEASE.version };
  if (['help', '--help', '-h'].includes(name)) {
    const [topic] = rest;
    return topic
      ? readCommandLine([topic, '--help'], commands)
      : { kind: 'answer', text: generalHelp(commands) };
  }
  const command = new Map(Object.entries(commands)).get(name);
  if (!command)
    return { kind: 'mistake', text: `There is no command "${name}".\n\n${generalHelp(commands)}` };
  return readArguments(name, command, rest);
}

function readArguments(name: string, command: Command, args: string[]): Request {
  const mistake = (what: string): Request => ({
    kind: 'mistake',
    text: `${what}\n${usage(name, command)}\nSee task-reporter ${name} --help.`,
  });
  let parsed;
  try {
    const options = { ...command.options, help: { type: 'boolean', short: 'h' } } as const;
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // What follows Node's first sentence is advice on operands that begin with a dash.
    return mistake((error as Error).message.replace(/\.\s.*/s, '.'));
  }
  const { values, positionals } = parsed;
  if (values.help) return { kind: 'answer', text: commandHelp(name, command) };

  const { operands = [] } = command;
  // An unset variable in a script gives an empty operand.
  const absent = operands.find((_, index) => !positionals[index]);
  if (absent) return mistake(`${absent.toUpperCase()} is missing.`);
  // Not quoted: it may be a password.
  if (positionals.length > operands.length) return mistake('There are too many arguments.');
  const given = Object.fromEntries(operands.map((operand, index) => [operand, positionals[index]]));
  return { kind: 'run', command, args: { ...values, ...given } };
}
