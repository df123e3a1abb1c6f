import { type ChatExport, type ExportedMessage, readChatExport, selectSpan } from '#libs/chat-export';
import { ApiError, chatAnswersSchema, type ImportFields } from '#libs/contracts';
import type { ImportForm } from '../import-form.js';

const answersIn = chatAnswersSchema.strip();

export function readChat({ filename, bytes, fields }: ImportForm, timeZone: string): Promise<ChatExport> {
  return readChatExport(bytes, { filename, timeZone, answers: answersIn.parse(fields) });
}

/** By time, and then by number, which can tell the messages of one minute apart. */
export function chosenMessages(chat: ChatExport, fields: ImportFields, timeZone: string): ExportedMessage[] {
  const span = selectSpan(chat.messages, { from: fields.from, to: fields.to }, timeZone);
  const { first_message: first = 1, last_message: last = span.length } = fields;
  if (first > last || last > span.length) {
    throw new ApiError('import_range_invalid', { first, last, count: span.length });
  }
  return span.slice(first - 1, last);
}
