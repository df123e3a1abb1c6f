import { inThread } from '#libs/concurrency';
import { ApiError } from '#libs/contracts';
import type { ImportForm } from '../import-form.js';
import { carryOut, type Reading, type ReadingName } from './readers.js';
import type { Reply } from './thread.js';

const THREAD = new URL('thread.js', import.meta.url);

/** A smaller file is read in less time than a thread takes to start. */
const LARGE_FILE_BYTES = 128 * 1024;

/** A large file takes seconds, so it gets a thread: meanwhile this process must go on carrying the chat. */
export async function readForm<Name extends ReadingName>(
  name: Name,
  form: ImportForm,
  defaultTimeZone: string,
): Promise<Reading<Name>> {
  const assignment = { name, form, timeZone: form.fields.time_zone ?? defaultTimeZone };
  if (form.bytes.length < LARGE_FILE_BYTES) return carryOut(assignment);
  const reply = await inThread<Reply<Reading<Name>>>(THREAD, assignment);
  if ('refusal' in reply) throw new ApiError(reply.refusal.code, reply.refusal.details);
  return reply.result;
}
