import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import { FormRefusal } from '../../render/form/index.js';
import type { Assignment, Outcome, Tasks } from './tasks.js';

/** Each thread holds a whole document as a tree. */
const inTurn = pLimit(2);

/** Filling a form can take seconds, so it gets a thread: meanwhile this process must go on carrying the chat. */
export function workOnForm<Name extends keyof Tasks>(
  assignment: Assignment<Name>,
  signal?: AbortSignal,
): Promise<Tasks[Name]['result']> {
  return inTurn(async () => {
    signal?.throwIfAborted();
    const thread = new Worker(new URL('thread.js', import.meta.url), { workerData: assignment });
    try {
      const [outcome] = (await once(thread, 'message', { signal })) as [Outcome<Name>];
      if ('refusal' in outcome) throw new FormRefusal(outcome.refusal.code, outcome.refusal.worded);
      return outcome.result;
    } finally {
      await thread.terminate();
    }
  });
}
