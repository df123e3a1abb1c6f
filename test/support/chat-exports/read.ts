import { readChatExport, type ReadOptions } from '#libs/chat-export';
import { localDateTime } from '#libs/time';
import { TIME_ZONE } from './conversation.js';

type File = Buffer | string | string[];

/** Reads a file, given as bytes, as text or as lines. `said` is each message as `time|sender|text`, in Taipei. */
export async function read(file: File, options: Partial<ReadOptions> = {}) {
  const bytes = Buffer.isBuffer(file) ? file : Buffer.from([file].flat().join('\n'));
  const result = await readChatExport(bytes, { timeZone: TIME_ZONE, ...options });
  const said = result.messages.map(
    ({ at, sender, text }) => `${localDateTime(at, TIME_ZONE)}|${sender ?? ''}|${text}`,
  );
  return { ...result, said, kinds: result.messages.map(({ kind, placeholder }) => placeholder ?? kind) };
}
