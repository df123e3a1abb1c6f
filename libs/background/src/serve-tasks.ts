import type { Abort, Answer, Assignment, Call, Outcome, Tasks } from './protocol.js';
import { toSent } from './sent-error.js';

/** Makes this process a member of the `BackgroundPool` that started it. */
export function serveTasks(tasks: Tasks): void {
  // One is enough: a process whose task was aborted gets no other.
  const aborting = new AbortController();
  const { signal } = aborting;
  const unanswered = new Map<number, { resolve: (value: unknown) => void; reject: (why: unknown) => void }>();
  let lastId = 0;

  function call(callback: string, values: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      unanswered.set(++lastId, { resolve, reject });
      send({ kind: 'call', id: lastId, callback, values });
    });
  }

  async function carryOut({ task, input, callbacks }: Assignment): Promise<void> {
    const remote = callbacks.map((name) => [name, (...values: unknown[]) => call(name, values)] as const);
    try {
      const result = await tasks[task]?.(input as never, { ...Object.fromEntries(remote), signal } as never);
      send({ kind: 'outcome', result, residentBytes: process.memoryUsage.rss() });
    } catch (error) {
      send({ kind: 'outcome', error: toSent(error), residentBytes: process.memoryUsage.rss() });
    }
  }

  process.on('message', (message: Assignment | Answer | Abort) => {
    switch (message.kind) {
      case 'assignment':
        void carryOut(message);
        break;
      case 'answer':
        unanswered.get(message.id)?.resolve(message.value);
        unanswered.delete(message.id);
        break;
      case 'abort':
        aborting.abort();
        unanswered.forEach(({ reject }) => reject(signal.reason));
    }
  });
  // Ctrl-C reaches every process of the terminal, but the server may still have requests to finish.
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => undefined);
  process.on('disconnect', () => process.exit());
}

function send(message: Call | Outcome): void {
  process.send?.(message);
}
