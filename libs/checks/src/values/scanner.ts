import type { Folded } from '../text/fold.js';
import type { Span, Value } from './value.js';

/** Stands where a value was. */
const TAKEN = '\ufffc';
const SURROUNDINGS = 24;

export interface Found extends Span {
  text: string;
  groups: Partial<Record<string, string>>;
  /** The few characters on each side. */
  before: string;
  after: string;
}

/** Reads a text in several passes. What one pass has taken, no later one sees. */
export class Scanner {
  readonly values: Value[] = [];
  /** The text, with `TAKEN` for each character that has been read. */
  rest: string;

  constructor(readonly folded: Folded) {
    this.rest = folded.text;
  }

  /** `read` answers null to leave a match alone, and no values to discard it. */
  take(pattern: RegExp, read: (found: Found) => Value[] | null): void {
    const { rest } = this;
    const pieces: string[] = [];
    let copied = 0;
    // Not matchAll, which copies the expression for each of a room's thousands of messages.
    pattern.lastIndex = 0;
    for (let match = pattern.exec(rest); match; match = pattern.exec(rest)) {
      const [start, end] = [match.index, match.index + match[0].length];
      const values = read({
        start,
        end,
        text: match[0],
        groups: match.groups ?? {},
        before: this.folded.text.slice(Math.max(0, start - SURROUNDINGS), start),
        after: this.folded.text.slice(end, end + SURROUNDINGS),
      });
      if (!values) continue;
      this.values.push(...values);
      for (const span of values.length > 0 ? values.filter((one) => !one.doubtful) : [{ start, end }]) {
        if (span.start < copied) continue;
        pieces.push(rest.slice(copied, span.start), TAKEN.repeat(span.end - span.start));
        copied = span.end;
      }
    }
    if (copied > 0) this.rest = pieces.join('') + rest.slice(copied);
  }
}
