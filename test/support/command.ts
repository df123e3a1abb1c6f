import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { eventually } from './eventually.js';

const MAIN = fileURLToPath(new URL('../../dist/apps/cli/src/main.js', import.meta.url));

export type Settings = Record<string, string | undefined>;

/** The built `task-reporter` command, in a process of its own that inherits none of the developer's settings. */
export class Command {
  output = '';
  readonly process: ChildProcess;
  readonly exited: Promise<number | null>;

  constructor(args: string | string[], folder: string, settings: Settings, input?: string | Buffer) {
    this.process = spawn(process.execPath, [MAIN, ...[args].flat()], {
      cwd: folder,
      // A zone unlike the application's, so that a use of the machine's own would show.
      env: { PATH: process.env.PATH, TZ: 'America/Chicago', ...settings },
      stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
    });
    this.process.stdin?.on('error', () => undefined).end(input);
    for (const stream of [this.process.stdout!, this.process.stderr!]) {
      stream.setEncoding('utf8').on('data', (text) => (this.output += text));
    }
    this.exited = once(this.process, 'close').then(([code]) => code);
  }

  /** The structured lines of the output. */
  get logs(): Record<string, any>[] {
    const whole = this.output.split('\n').slice(0, -1);
    return whole.filter((line) => line.startsWith('{')).map((line) => JSON.parse(line));
  }

  printed(pattern: RegExp): Promise<RegExpExecArray> {
    return eventually(`the output ${pattern}`, () => {
      const match = pattern.exec(this.output);
      if (!match && this.process.exitCode !== null) throw new Error(`The command ended:\n${this.output}`);
      return match;
    });
  }

  stop(signal: NodeJS.Signals = 'SIGINT'): Promise<number | null> {
    this.process.kill(signal);
    return this.exited;
  }
}

/** Runs a command that ends by itself. */
export async function run(...invocation: ConstructorParameters<typeof Command>) {
  const command = new Command(...invocation);
  return { code: await command.exited, output: command.output };
}
