import { ApiError, EXPORT_LIMITS } from '#libs/contracts';
import type { ChatExport, ReadOptions } from './chat-export.js';
import { Questions } from './questions.js';
import { readText } from './read-text.js';
import { cleanName, excerpt } from './text/clean-text.js';
import { readLines } from './text/read-lines.js';
import { Calendar } from './time/calendar.js';
import { toMessages } from './to-messages.js';

const TITLE_LENGTH = 100;

/** Reads a chat export of any known format, or refuses it with an `ApiError` that names the cause. */
export async function readChatExport(bytes: Buffer, options: ReadOptions): Promise<ChatExport> {
  if (bytes.length > EXPORT_LIMITS.bytes) {
    throw new ApiError('export_too_large', { limit_mb: EXPORT_LIMITS.megabytes });
  }
  const { filename = '', timeZone } = options;
  const questions = new Questions(options.answers);
  const { encoding, lines } = await readLines(bytes, questions);
  const transcript = await readText(lines, questions);

  const heading = `${transcript.title ?? ''} ${filename}`;
  const calendar = await Calendar.of(transcript.entries, { timeZone, heading, questions });
  const messages = await toMessages(transcript, calendar);
  const unreadLines = transcript.unreadLines.sort((a, b) => a.line - b.line);
  if (messages.length === 0) {
    const [first] = unreadLines;
    if (!first) throw new ApiError('export_empty');
    throw new ApiError('export_unreadable', { line: first.line, text: excerpt(first.text, 80) });
  }

  const title = excerpt(cleanName(transcript.title ?? titleFromFilename(filename)), TITLE_LENGTH) || null;
  return { format: transcript.format, encoding, title, messages, unreadLines, questions: questions.open };
}

function titleFromFilename(filename: string): string {
  return filename.replace(/^.*[/\\]|\.\w{1,6}$/g, '').replace(/^\[LINE\]/, '');
}
