/** What a room went on to say about the words beside one of its files. Stored with each version of a report. */
export interface FileHindsight {
  /** Of the message that carries the file. */
  seq: number;
  /** Quotes that put its caption right, in the order said. */
  corrections: string[];
  /** The neighbours that would mislead by themselves: an explanation that fell, a correction or what it corrects. */
  misleading: ('context_before' | 'context_after')[];
}
