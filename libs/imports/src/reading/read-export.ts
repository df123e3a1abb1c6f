import { BackgroundPool } from '#libs/background';
import { ApiError } from '#libs/contracts';
import type { ImportForm } from '../import-form.js';
import { READERS } from './readers.js';

type Readers = typeof READERS;

/** Each holds a whole chat in memory, and a process or a pooled connection. */
export const IMPORTS_AT_ONCE = 2;

/** A smaller file is read in less time than a process takes to start. */
const LARGE_FILE_BYTES = 128 * 1024;

const pool = new BackgroundPool<Readers>(new URL('import-process.js', import.meta.url), {
  size: IMPORTS_AT_ONCE,
  limitMs: 600_000,
  errors: [ApiError],
});

/** A large file takes seconds, and meanwhile this process must go on carrying the chat. */
export function readExport<Name extends keyof Readers>(
  name: Name,
  form: ImportForm,
  defaultTimeZone: string,
): ReturnType<Readers[Name]> {
  const assignment = { form, timeZone: form.fields.time_zone ?? defaultTimeZone };
  const isSmall = form.bytes.length < LARGE_FILE_BYTES;
  return (isSmall ? READERS[name](assignment) : pool.run(name, assignment)) as ReturnType<Readers[Name]>;
}
