import type { ExportedMessage } from '#libs/chat-export';
import type { ChatQuestion, UnreadLine } from '#libs/contracts';
import type { ImportForm } from '../import-form.js';
import { chosenMessages, readChat } from './chosen-messages.js';

/** A batch goes to the database as one value, and encoding a longer one would hold up the event loop. */
const BATCH_CHARACTERS = 500_000;

/** What becomes a room. */
export interface Conversation {
  title: string;
  startedAt: Date;
  /** Never before the start, even where the file's times run backwards. */
  endedAt: Date;
  messageCount: number;
  /** JSON arrays of `{seq, kind, sender, text, at}`. A few strings pass between processes far faster than many objects. */
  batches: string[];
  unreadLines: UnreadLine[];
}

export async function conversationOf(
  form: ImportForm,
  timeZone: string,
): Promise<Conversation | { questions: ChatQuestion[] }> {
  const chat = await readChat(form, timeZone);
  if (chat.questions.length > 0) return { questions: chat.questions };

  const messages = chosenMessages(chat, form.fields, timeZone);
  const [start = NaN, end = NaN] = [messages[0], messages.at(-1)].map((one) => one && Date.parse(one.at));
  return {
    title: chat.title ?? form.filename,
    startedAt: new Date(start),
    endedAt: new Date(Math.max(start, end)),
    messageCount: messages.length,
    batches: [...batchesOf(messages)],
    unreadLines: chat.unreadLines,
  };
}

function* batchesOf(messages: ExportedMessage[]): Generator<string> {
  let rows: string[] = [];
  let characters = 0;
  for (const [index, { kind, sender, text, at }] of messages.entries()) {
    const row = JSON.stringify({ seq: index + 1, kind, sender, text, at });
    rows.push(row);
    characters += row.length;
    if (characters < BATCH_CHARACTERS && index < messages.length - 1) continue;
    yield `[${rows.join(',')}]`;
    [rows, characters] = [[], 0];
  }
}
