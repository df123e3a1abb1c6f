import pLimit, { type LimitFunction } from 'p-limit';
import { BackgroundProcess } from './background-process.js';
import type { Callbacks, Tasks } from './protocol.js';
import { type ErrorClass, fromSent } from './sent-error.js';

export interface PoolOptions {
  /** The most processes. Further tasks wait their turn. */
  size: number;
  /** How long a task may go on without a result. The clock starts again once its callbacks are answered. */
  limitMs: number;
  /** Whether one process stays when there is no work, so that the next task need not wait for a start. */
  staysWarm?: boolean;
  /** What tasks throw on purpose. Any other error arrives as a plain one, and its process is not used again. */
  errors?: readonly ErrorClass[];
}

/** What a task's `Caller` asks for, each answered at once or later. */
type Answering<Asked> = {
  [Name in Exclude<keyof Asked, 'signal'>]: Asked[Name] extends (...values: infer Values) => infer Value
    ? (...values: Values) => Value | Awaited<Value>
    : never;
};

interface RunOptions<Asked> {
  signal?: AbortSignal;
  callbacks?: Answering<Asked> & Callbacks;
}

const IDLE_MS = 60_000;

/** WebAssembly and native allocators do not give memory back; a process that ends does. */
const MAX_RESIDENT_BYTES = 400 * 2 ** 20;

/**
 * Does heavy work in child processes at low priority, so that this process goes on carrying the chat. Threads would
 * not do: they share their priority, or the pools in which sharp and the garbage collector work.
 */
export class BackgroundPool<Served extends Tasks> {
  private readonly inTurn: LimitFunction;
  /** The last is taken first, so that one process stays warm and the others are let go. */
  private idle: { worker: BackgroundProcess; dismissal: NodeJS.Timeout }[] = [];

  /** @param script Calls `serveTasks`. No process starts before there is a task. */
  constructor(
    private readonly script: URL,
    private readonly options: PoolOptions,
  ) {
    this.inTurn = pLimit(options.size);
  }

  run<Name extends keyof Served & string>(
    task: Name,
    input: Parameters<Served[Name]>[0],
    { signal, callbacks }: RunOptions<Parameters<Served[Name]>[1]> = {},
  ): Promise<Awaited<ReturnType<Served[Name]>>> {
    const { limitMs, errors = [] } = this.options;
    return this.inTurn(async (): Promise<Awaited<ReturnType<Served[Name]>>> => {
      signal?.throwIfAborted();
      const worker = this.take();
      let isReusable = false;
      try {
        const outcome = await worker.run({ task, input, callbacks: callbacks ?? {}, signal, limitMs });
        isReusable = outcome.residentBytes <= MAX_RESIDENT_BYTES;
        if ('result' in outcome) return outcome.result as Awaited<ReturnType<Served[Name]>>;
        const error = fromSent(outcome.error, errors);
        isReusable &&= errors.some((expected) => error instanceof expected);
        throw error;
      } finally {
        if (isReusable) this.rest(worker);
        else worker.end();
      }
    });
  }

  private take(): BackgroundProcess {
    const resting = this.idle.pop();
    if (!resting) return new BackgroundProcess(this.script);
    clearTimeout(resting.dismissal);
    return resting.worker.isAlive ? resting.worker : this.take();
  }

  private rest(worker: BackgroundProcess): void {
    const dismiss = (): void => {
      if (this.options.staysWarm && this.idle.at(-1)?.worker === worker) return void dismissal.refresh();
      this.idle = this.idle.filter((resting) => resting.worker !== worker);
      worker.end();
    };
    const dismissal: NodeJS.Timeout = setTimeout(dismiss, IDLE_MS).unref();
    this.idle.push({ worker, dismissal });
  }
}
