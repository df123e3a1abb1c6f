import { type ImportPreview, PREVIEW_TEXT_LENGTH } from '#libs/contracts';
import type { ImportForm } from '../import-form.js';
import { chosenMessages, readChat } from './chosen-messages.js';

export async function previewJsonOf(form: ImportForm, timeZone: string): Promise<Uint8Array> {
  const chat = await readChat(form, timeZone);
  const messages = chosenMessages(chat, form.fields, timeZone);
  const counts = new Map<string, number>();
  for (const { sender } of messages) if (sender !== null) counts.set(sender, (counts.get(sender) ?? 0) + 1);
  const indexOf = new Map<string | null, number>([...counts.keys()].map((name, index) => [name, index]));

  const preview: ImportPreview = {
    format: chat.format,
    encoding: chat.encoding,
    time_zone: timeZone,
    title: chat.title ?? form.filename,
    questions: chat.questions,
    message_count: messages.length,
    senders: [...counts].map(([name, count]) => ({ name, count })),
    messages: {
      at: messages.map(({ at }) => Date.parse(at)),
      sender: messages.map(({ sender }) => indexOf.get(sender) ?? null),
      text: messages.map(({ text }) => beginningOf(text)),
    },
    unreadable_lines: chat.unreadLines,
  };
  return new TextEncoder().encode(JSON.stringify(preview));
}

function beginningOf(text: string): string {
  if (text.length <= PREVIEW_TEXT_LENGTH) return text;
  // A character may take two code units.
  return Array.from(text.slice(0, 2 * PREVIEW_TEXT_LENGTH))
    .slice(0, PREVIEW_TEXT_LENGTH)
    .join('');
}
