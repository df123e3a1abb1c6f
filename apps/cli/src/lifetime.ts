import { once } from 'node:events';
import { Logger } from '@nestjs/common';
import { withinTime } from '#libs/concurrency';
import { StartupError } from '#libs/config';
import { Mistake } from './command-line/mistake.js';

const STEP_LIMIT_MS = 25_000;
const PARENT_CHECK_MS = 500;

/** Runs a command until it is told to stop, then closes what it opened, last first, whatever went wrong. */
export class Lifetime {
  private readonly logger = new Logger(Lifetime.name);
  private readonly closers: (() => Promise<void>)[] = [];
  private readonly stopping = new AbortController();
  private readonly stopped = once(this.stopping.signal, 'abort');
  private closing = false;

  /** Aborted once a stop is asked for. Closing waits for the command, so a long one should heed this. */
  readonly signal = this.stopping.signal;

  onStop(close: () => Promise<void>): void {
    this.closers.unshift(close);
  }

  /** For a command that has done its work. `process.exitCode` is kept. */
  finish(): void {
    this.stopping.abort();
  }

  /** Stops with a failure, unless the stop is already under way. */
  abort(error: unknown): void {
    if (this.closing) return;
    this.report(error);
    this.finish();
  }

  async run(command: (lifetime: Lifetime) => Promise<void>): Promise<never> {
    this.watchForStop();
    // A signal during the start waits for it, so that nothing is opened after its turn to be closed.
    await command(this).catch((error: unknown) => this.abort(error));
    await this.stopped;

    this.closing = true;
    for (const close of this.closers) {
      await withinTime(STEP_LIMIT_MS, close()).catch((error: unknown) => this.report(error));
    }
    process.exit();
  }

  private watchForStop(): void {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => this.finish());
    process.on('uncaughtException', (error) => this.abort(error));
    // Once the terminal or the pipe is gone, logging fails; closing must go on.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

    // npm starts us through a shell, which may die of a signal without passing it on.
    const parent = process.ppid;
    if (process.env.npm_lifecycle_event)
      setInterval(() => process.ppid !== parent && this.finish(), PARENT_CHECK_MS);
  }

  private report(error: unknown): void {
    process.exitCode = error instanceof Mistake ? 2 : 1;
    if (error instanceof StartupError) console.error(error.message);
    else this.logger.fatal('Task Reporter cannot go on', { error });
  }
}
