import pLimit from 'p-limit';
import { inThread } from '#libs/concurrency';
import { FormRefusal } from '#libs/word-forms';
import type { Assignment, Outcome, Tasks } from './tasks.js';

const THREAD = new URL('thread.js', import.meta.url);

/** Each thread holds a whole document as a tree. */
const inTurn = pLimit(2);

/** Filling a form can take seconds, so it gets a thread: meanwhile this process must go on carrying the chat. */
export async function workOnForm<Name extends keyof Tasks>(
  assignment: Assignment<Name>,
  signal?: AbortSignal,
): Promise<Tasks[Name]['result']> {
  const outcome = await inTurn(() => inThread<Outcome<Name>>(THREAD, assignment, { signal }));
  if ('refusal' in outcome) throw new FormRefusal(outcome.refusal.code, outcome.refusal.worded);
  return outcome.result;
}
