import { type ChatFormat, LIMITS, type UnreadLine, type UnreadReason } from '#libs/contracts';
import type { ExportedMessage } from './chat-export.js';
import { checkMessageCount } from './limits.js';
import { excerpt } from './text/clean-text.js';
import type { Stamp } from './time/stamp.js';

/** A message as its format gives it: the text not yet cleaned, the date not yet settled. */
export interface Entry {
  line: number;
  /** Its first line, to show if it proves unreadable. */
  source: string;
  /** Null if it cannot be read. */
  stamp: Stamp | null;
  sender: string | null;
  text: string;
}

/** A file that came with a caption has a name and no placeholder: the message is its text. */
export type Media = Pick<ExportedMessage, 'placeholder' | 'filename'>;

/** What the reader of each format fills. */
export class Transcript {
  title: string | null = null;
  readonly entries: Entry[] = [];
  readonly unreadLines: UnreadLine[] = [];

  constructor(
    readonly format: ChatFormat,
    /** Knows the format's words for what it left out. */
    readonly mediaIn: (text: string) => Media | null,
  ) {}

  add(entry: Entry): void {
    checkMessageCount(this.entries.push(entry));
  }

  /** A line that starts no message belongs to the one before it, or carries it on when that is full. */
  continueWith(line: number, text: string): void {
    const last = this.entries.at(-1);
    if (last && last.text.length + text.length < LIMITS.messageLength) last.text += `\n${text}`;
    else if (!text.trim()) return;
    else if (last) this.add({ ...last, line, source: text, text });
    else this.report(line, text, 'not_a_message');
  }

  report(line: number, text: string, reason: UnreadReason): void {
    this.unreadLines.push({ line, text: excerpt(text), reason });
  }
}
