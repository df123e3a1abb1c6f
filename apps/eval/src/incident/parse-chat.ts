import { localDateTime } from '#libs/time';
import { type Line, mistakeAt } from './sections.js';

/** Taiwan keeps no daylight saving time, so one offset serves every date. */
export const TIME_ZONE = 'Asia/Taipei';
const OFFSET = '+08:00';

const DATE = /^\d{4}-\d\d-\d\d$/;
const MESSAGE =
  /^(?<seq>\d+)\s+(?<time>\d\d?:\d\d)\s+(?<sender>[^:：[]+?)\s*(?:\[(?:(?<pin>pin)|(?<attached>photo|file) (?<filename>[^\]]+))\])?[:：]\s*(?<text>.*)$/;

export interface ChatMessage {
  seq: number;
  sentAt: string;
  sender: string;
  text: string;
  pinned: boolean;
  attachment: { isPhoto: boolean; filename: string } | null;
}

export function parseChat(lines: Line[], people: string[]): ChatMessage[] {
  const messages: ChatMessage[] = [];
  let date: string | undefined;
  for (const line of lines) {
    if (DATE.test(line.text)) {
      date = line.text;
      continue;
    }
    if (!date) throw mistakeAt(line, 'the chat must open with a date, such as 2026-03-10');
    const message = parseMessage(line, date);
    const previous = messages.at(-1);
    if (!people.includes(message.sender)) throw mistakeAt(line, `${message.sender} is not among the people`);
    if (message.seq <= (previous?.seq ?? 0)) throw mistakeAt(line, 'message numbers must rise, from 1');
    if (previous && message.sentAt < previous.sentAt) {
      throw mistakeAt(line, 'this is earlier than the message before it; a new day needs its date');
    }
    messages.push(message);
  }
  return messages;
}

function parseMessage(line: Line, date: string): ChatMessage {
  const { seq, time, sender, pin, attached, filename, text = '' } = MESSAGE.exec(line.text)?.groups ?? {};
  if (!time || !sender) throw mistakeAt(line, 'expected a message, such as "12 14:30 name: text"');
  const clock = time.padStart(5, '0');
  const sentAt = new Date(`${date}T${clock}${OFFSET}`);
  if (Number.isNaN(sentAt.getTime()) || localDateTime(sentAt, TIME_ZONE) !== `${date} ${clock}`) {
    throw mistakeAt(line, `there is no such time as ${date} ${time}`);
  }
  return {
    seq: Number(seq),
    sentAt: sentAt.toISOString(),
    sender,
    text,
    pinned: pin !== undefined,
    attachment: filename ? { isPhoto: attached === 'photo', filename } : null,
  };
}
