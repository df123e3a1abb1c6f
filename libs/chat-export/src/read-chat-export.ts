import { ApiError, EXPORT_LIMITS } from '#libs/contracts';
import type { ChatExport, ReadOptions } from './chat-export.js';
import { Questions } from './questions.js';
import { readFile } from './read-file.js';
import { cleanName, excerpt } from './text/clean-text.js';
import { Calendar } from './time/calendar.js';
import { toMessages } from './to-messages.js';

const TITLE_LENGTH = 100;
/** The apps' own words around the name of a chat. */
const NAMED_BY_APP = /^(?:\[LINE\]|WhatsApp Chat (?:with|-))(.+)$|^與(.+)的 ?WhatsApp ?(?:對話|聊天)/;

/** Reads a chat export of any known format, or refuses it with an `ApiError` that names the cause. */
export async function readChatExport(bytes: Buffer, options: ReadOptions): Promise<ChatExport> {
  if (bytes.length > EXPORT_LIMITS.bytes) {
    throw new ApiError('export_too_large', { limit_mb: EXPORT_LIMITS.megabytes });
  }
  const { filename = '', timeZone } = options;
  const questions = new Questions(options.answers);
  const { encoding, transcript } = await readFile(bytes, questions);
  const title = cleanName(excerpt(transcript.title ?? titleFromFilename(filename), TITLE_LENGTH));

  const calendar = await Calendar.of(transcript.entries, {
    timeZone,
    heading: `${title} ${filename}`,
    questions,
  });
  const messages = await toMessages(transcript, calendar);
  const unreadLines = transcript.unreadLines.sort((a, b) => a.line - b.line);
  if (messages.length === 0) {
    const first = unreadLines.find(({ reason }) => reason !== 'not_a_message') ?? unreadLines[0];
    if (!first) throw new ApiError('export_empty');
    throw new ApiError('export_unreadable', { line: first.line, text: excerpt(first.text, 80) });
  }
  return {
    format: transcript.format,
    encoding,
    title: title || null,
    messages,
    unreadLines,
    questions: questions.open,
  };
}

function titleFromFilename(filename: string): string {
  const name = filename.replace(/^.*[/\\]|\.\w{1,6}$/g, '');
  const match = NAMED_BY_APP.exec(name);
  return match?.[1] ?? match?.[2] ?? name;
}
