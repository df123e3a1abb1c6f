import { AsyncResource } from 'node:async_hooks';
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { lowerPriority } from './lower-priority.js';
import type { Abort, Answer, Assignment, Call, Callbacks, Outcome } from './protocol.js';
import { TaskClock } from './task-clock.js';

export interface Run {
  task: string;
  input: unknown;
  callbacks: Callbacks;
  signal: AbortSignal | undefined;
  limitMs: number;
}

/** Enough for the reason of a crash. */
const LAST_WORDS_LENGTH = 2000;

/** For a task to tidy up, as by telling a model to stop writing. */
const GRACE_MS = 3000;

/** A child process at low priority, which does one task at a time and never keeps this process from ending. */
export class BackgroundProcess {
  private readonly child: ChildProcess;
  private readonly ended = new AbortController();

  constructor(script: URL) {
    this.child = fork(script, {
      execArgv: [],
      serialization: 'advanced',
      // Decoders print their complaints, which would break into the log.
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.child.on('error', (error) => this.end(error));
    if (this.child.pid !== undefined) lowerPriority(this.child.pid);

    let lastWords = '';
    const stderr = this.child.stderr as Socket | undefined;
    stderr?.on('data', (text) => (lastWords = (lastWords + String(text)).slice(-LAST_WORDS_LENGTH)));
    this.child.on('close', (code, signal) =>
      this.end(new Error(`A background process ended with ${signal ?? code}. ${lastWords}`.trim())),
    );
    for (const handle of [this.child, this.child.channel, stderr]) handle?.unref();
  }

  get isAlive(): boolean {
    return !this.ended.signal.aborted;
  }

  /** Rejects when the process ends, when the task is aborted or overdue, and with the error of a callback that fails. */
  async run({ task, input, callbacks, signal, limitMs }: Run): Promise<Outcome> {
    const failing = new AbortController();
    const stopping = AbortSignal.any([failing.signal, this.ended.signal, ...(signal ? [signal] : [])]);
    const clock = new TaskClock(limitMs, () =>
      failing.abort(new Error(`The task ${task} took over ${limitMs / 1000} seconds`)),
    );
    const answer = async ({ id, callback, values }: Call): Promise<void> => {
      const value = await clock.pausedFor(() => callbacks[callback]?.(...(values as never[])));
      this.send({ kind: 'answer', id, value });
    };
    const outcome = new Promise<Outcome>((resolve) => {
      const receive = (message: Call | Outcome): void => {
        if (message.kind === 'outcome') resolve(message);
        else answer(message).catch((error: unknown) => failing.abort(error));
      };
      // Bound, so that what a callback logs carries the ids of its own request.
      this.child.on('message', AsyncResource.bind(receive));
    });

    try {
      this.send({ kind: 'assignment', task, input, callbacks: Object.keys(callbacks) });
      await Promise.race([outcome, once(stopping, 'abort')]);
      if (stopping.aborted && this.isAlive) await this.abort(outcome);
      stopping.throwIfAborted();
      return await outcome;
    } finally {
      clock.stop();
      // Or `stopping`, which has a listener, would be kept for as long as the signals that it follows.
      failing.abort();
      this.child.removeAllListeners('message');
    }
  }

  end(reason?: unknown): void {
    this.ended.abort(reason);
    this.child.kill('SIGKILL');
  }

  private async abort(outcome: Promise<Outcome>): Promise<void> {
    this.send({ kind: 'abort' });
    await Promise.race([outcome, sleep(GRACE_MS, undefined, { signal: this.ended.signal })]).catch(
      () => undefined,
    );
  }

  private send(message: Assignment | Answer | Abort): void {
    // A process that cannot be reached has ended, and its end says why.
    if (this.child.connected) this.child.send(message, () => undefined);
  }
}
