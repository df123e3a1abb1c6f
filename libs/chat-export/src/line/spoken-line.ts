import type { WrittenDate } from '../time/written-date.js';
import { desktopMedia } from './vocabulary.js';

/** A line of the desktop layout that begins with a time. */
export interface SpokenLine {
  date: WrittenDate | null;
  time: number | null;
  /** What follows the time. */
  rest: string;
  /** Whom it is about, if it is worded as a notice. */
  subject: string | null;
  /** Lines without a time follow, so its own text may be empty. */
  continues: boolean;
  /** False for a single word. */
  hasText: boolean;
  /** The line above it ends in a colon, as one that opens a list does. */
  followsColon: boolean;
}

/** How many names one question may list. */
export const MAX_CANDIDATES = 200;

export function firstWord(text: string): string {
  return text.split(' ', 1)[0] ?? '';
}

/** A photo, a sticker or the like. Anyone may type a file's name. */
export function sendsMedia({ rest, hasText }: SpokenLine): boolean {
  const media = desktopMedia(rest.slice(-100).trimEnd().split(' ').at(-1) ?? '');
  return hasText && media !== null && !media.filename;
}
