import { bare } from '../prompt/data-text.js';
import { clip } from '../prompt/token-budget.js';

/** From one `seq` to another, both included. */
export interface Span {
  from: number;
  to: number;
}

/** One sentence of a digest. */
export interface Note {
  text: string;
  sources: number[];
  /** It states, confirms or rules out a cause. */
  isCause: boolean;
  /** Where it stands in the room: at its first source, or else after the note before it. */
  seq: number;
  /** The messages that were read for the digest that it is part of. */
  span: Span;
}

export interface Digest {
  notes: Note[];
  /** Where code, not the model, chose what to keep. */
  gaps: Span[];
  /** How many prompts got no usable answer. */
  failures: number;
}

/** So that any two notes fit the smallest merge prompt. */
const MAX_NOTE_TOKENS = 300;
export const MAX_NOTE_SOURCES = 8;

/** On one line and with little left to escape, so that quoting cannot make it much longer than its limit. */
export function noteText(text: string): string {
  return clip(bare(text).replaceAll('\\', '＼'), MAX_NOTE_TOKENS, 'en');
}
