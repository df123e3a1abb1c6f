import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { ApiError } from '#libs/contracts';
import type { ImportForm } from '../import-form.js';
import { type Assignment, carryOut, type Reading, type ReadingName } from './readers.js';
import type { Reply } from './thread.js';

/** A smaller file is read in less time than a thread takes to start. */
const LARGE_FILE_BYTES = 128 * 1024;

/** A large file takes seconds, so it gets a thread: meanwhile this process must go on carrying the chat. */
export function readForm<Name extends ReadingName>(
  name: Name,
  form: ImportForm,
  defaultTimeZone: string,
): Promise<Reading<Name>> {
  const assignment = { name, form, timeZone: form.fields.time_zone ?? defaultTimeZone };
  return form.bytes.length < LARGE_FILE_BYTES ? carryOut(assignment) : inThread(assignment);
}

async function inThread<Name extends ReadingName>(assignment: Assignment<Name>): Promise<Reading<Name>> {
  const thread = new Worker(new URL('thread.js', import.meta.url), { workerData: assignment });
  try {
    const [reply] = (await once(thread, 'message')) as [Reply<Reading<Name>>];
    if ('refusal' in reply) throw new ApiError(reply.refusal.code, reply.refusal.details);
    return reply.result;
  } finally {
    await thread.terminate();
  }
}
