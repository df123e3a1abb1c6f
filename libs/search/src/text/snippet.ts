import type { Snippet } from '#libs/contracts';
import { foldWithOrigins, type Span } from './fold.js';
import { patternOf } from './words.js';

const SNIPPET_LENGTH = 160;
/** Short enough for the match to be on a phone's first two lines. */
const LEAD = 24;

/** The stretch of `text` around its first match; nothing unless every word occurs. */
export function snippetOf(text: string, words: readonly string[]): Snippet | undefined {
  const { folded, originOf } = foldWithOrigins(text);
  const found = words.map((word) => occurrences(folded, word));
  if (found.some(({ length }) => length === 0)) return undefined;
  const matches = joined(found.flat().map(originOf));
  const [first] = matches;
  if (!first) return undefined;

  const start = boundaryAt(text, Math.max(0, Math.min(first.start - LEAD, text.length - SNIPPET_LENGTH)));
  const end = boundaryAt(text, Math.min(text.length, start + SNIPPET_LENGTH));
  return {
    snippet: text.slice(start, end),
    matches: matches
      .filter((match) => match.start < end)
      .map((match) => ({ start: match.start - start, end: Math.min(match.end, end) - start })),
    snippet_offset: start,
    text_length: text.length,
  };
}

function occurrences(folded: string, word: string): Span[] {
  const matches = [...folded.matchAll(new RegExp(patternOf(word), 'g'))];
  return matches.map(({ 0: spelling, index }) => ({ start: index, end: index + spelling.length }));
}

/** In order, with spans that touch or overlap made one. */
function joined(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}

/** Steps back out of a surrogate pair. */
function boundaryAt(text: string, offset: number): number {
  return /[\udc00-\udfff]/.test(text.charAt(offset)) ? offset - 1 : offset;
}
