import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import pLimit from 'p-limit';
import type { Snapshot } from '../collect/snapshot.js';
import { type Assignment, carryOut, type TaskInput, type TaskName, type TaskResult } from './tasks.js';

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
    : inTurn(() => inThread(assignment, signal));
}

async function inThread<Name extends TaskName>(
  assignment: Assignment<Name>,
  signal: AbortSignal | undefined,
): Promise<TaskResult<Name>> {
  signal?.throwIfAborted();
  const thread = new Worker(new URL('thread.js', import.meta.url), { workerData: assignment });
  try {
    const [result] = (await once(thread, 'message', { signal })) as [TaskResult<Name>];
    return result;
  } finally {
    await thread.terminate();
  }
}
