import pLimit from 'p-limit';
import { inThread } from '#libs/concurrency';
import type { Snapshot } from '#libs/snapshot';
import { carryOut, type TaskInput, type TaskName, type TaskResult } from './tasks.js';

const THREAD = new URL('thread.js', import.meta.url);

/** A shorter room is done in less time than a thread takes to start. */
const LONG_ROOM_MESSAGES = 500;

/** Each thread holds a copy of its room. */
const inTurn = pLimit(2);

/** A long room takes seconds, so it gets a thread: meanwhile this process must go on carrying the chat. */
export function workOnRoom<Name extends TaskName>(
  task: Name,
  snapshot: Snapshot,
  input: TaskInput<Name>,
  signal?: AbortSignal,
): Promise<TaskResult<Name>> {
  const assignment = { task, snapshot, input };
  return snapshot.messages.length < LONG_ROOM_MESSAGES
    ? carryOut(assignment)
    : inTurn(() => inThread<TaskResult<Name>>(THREAD, assignment, { signal }));
}
