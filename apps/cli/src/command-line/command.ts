import type { Config } from '#libs/config';
import type { Lifetime } from '../lifetime.js';

export interface Option {
  type: 'boolean' | 'string';
  help: string;
  short?: string;
  /** May be given several times. */
  multiple?: boolean;
  /** Stands for its value in the help, in place of its own name. */
  value?: string;
}

type Options = Record<string, Option>;

/** Operands and options, by their names. */
export type Arguments = Record<string, string | boolean | (string | boolean)[] | undefined>;

type ArgumentsOf<Operand extends string, Known extends Options> = Record<Operand, string> & {
  [Name in keyof Known]?: ValueOf<Known[Name]>;
};

type ValueOf<One extends Option> = One extends { multiple: true }
  ? string[]
  : One['type'] extends 'string'
    ? string
    : boolean;

export interface Context {
  /** Throws when the settings are wrong, which not every command minds. */
  readSettings: () => Config;
  lifetime: Lifetime;
}

export interface Command<Args = Arguments> {
  summary: string;
  /** Lines for the command's own help. */
  details?: string[];
  /** All are required. */
  operands?: readonly string[];
  options?: Options;
  /** Goes on after `run` has resolved, until it is told to stop. */
  keepsRunning?: boolean;
  run(context: Context, args: Args): Promise<unknown>;
}

/** Gives `run` the types of the operands and options that stand beside it. */
export function defineCommand<const Operand extends string = never, const Known extends Options = Options>(
  command: Command<ArgumentsOf<Operand, Known>> & { operands?: readonly Operand[]; options?: Known },
): Command {
  return command;
}
