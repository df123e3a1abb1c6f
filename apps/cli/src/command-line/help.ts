import type { Command } from './command.js';

export function generalHelp(commands: Record<string, Command>): string {
  const list = Object.entries(commands).map(([name, command]): Row => [
    synopsis(name, command),
    command.summary,
  ]);
  return [
    'Usage: task-reporter <command>',
    columns(list),
    columns([
      ['<command> --help', 'More about one command'],
      ['--version', 'The release'],
    ]),
    'Settings come from the environment and from .env; see docs/configuration.md.',
  ].join('\n\n');
}

export function commandHelp(name: string, command: Command): string {
  const options = Object.entries(command.options ?? {}).map(
    ([option, { type, help, short, value = option.toUpperCase() }]): Row => [
      `${short ? `-${short}, ` : ''}--${option}${type === 'string' ? ` ${value}` : ''}`,
      help,
    ],
  );
  return [usage(name, command), `${command.summary}.`, command.details?.join('\n'), columns(options)]
    .filter(Boolean)
    .join('\n\n');
}

export function usage(name: string, command: Command): string {
  return `Usage: task-reporter ${synopsis(name, command)}${command.options ? ' [options]' : ''}`;
}

function synopsis(name: string, { operands = [] }: Command): string {
  return [name, ...operands.map((operand) => operand.toUpperCase())].join(' ');
}

type Row = [term: string, meaning: string];

function columns(rows: Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}   ${meaning}`).join('\n');
}
