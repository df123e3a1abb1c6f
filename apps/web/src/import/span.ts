/** Indexes into a preview's messages, both included. */
export interface Span {
  first: number;
  last: number;
}

export function wholeOf(count: number): Span {
  return { first: 0, last: count - 1 };
}

/** An end that the new start has passed is given up, so the span is never empty. */
export function startingAt(first: number, { last }: Span, count: number): Span {
  return { first, last: last < first ? count - 1 : last };
}

export function endingAt(last: number, { first }: Span): Span {
  return { first: first > last ? 0 : first, last };
}
