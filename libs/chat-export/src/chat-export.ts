import type { ChatAnswers, ChatEncoding, ChatFormat, ChatQuestion, UnreadLine } from '#libs/contracts';

/** What an export names but does not hold. */
export type Placeholder = 'photo' | 'video' | 'sticker' | 'audio' | 'file' | 'call' | 'other';

export interface ExportedMessage {
  /** Where it starts, from 1; in a workbook, the row. */
  line: number;
  /** As `Date.toISOString` writes it. */
  at: string;
  /** Null for a notice, and only for a notice. */
  sender: string | null;
  /** As written. Never blank, never over the length of a message, and always fit to store. */
  text: string;
  kind: 'text' | 'placeholder' | 'notice';
  placeholder?: Placeholder;
  /** The name of the attached file, where the export gives it. */
  filename?: string;
}

export interface ChatExport {
  format: ChatFormat;
  /** Null for a workbook. */
  encoding: ChatEncoding | null;
  title: string | null;
  /** At least one, in the order of the conversation. Their times may run backwards, if the file's do. */
  messages: ExportedMessage[];
  unreadLines: UnreadLine[];
  /** Those still open. While there are any, the reading is provisional. */
  questions: ChatQuestion[];
}

export interface ReadOptions {
  /** Gives the title where the content has none. It never decides the format. */
  filename?: string;
  /** The zone of times that name no offset. */
  timeZone: string;
  answers?: ChatAnswers;
}
