import { isMeaning, termsOf, type Token, tokensOf } from '../text/wording.js';
import type { Value } from '../values/value.js';

/** A value and the text that it is written in. */
export interface Placed {
  value: Value;
  within: { text: string; values: readonly Value[] };
}

/** In characters: the words this close to a value say what it is a value of. */
const REACH = { chinese: 5, other: 16 };
const LINKING = /[值仅只达约至到为是有 ]{1,4}$/;
const BREAK = /[,，。;\n]/;

/** Whether two values stand beside the same word: just after it, or for codes, near it on the same side. */
export function standAlike(a: Placed, b: Placed): boolean {
  const sides: ((placed: Placed) => Token[])[] =
    a.value.kind === 'code'
      ? [(placed) => tokensOf(wordsBefore(placed)), (placed) => tokensOf(wordsAfter(placed))]
      : [(placed) => tokensOf(wordsBefore(placed).replace(LINKING, '')).slice(-1)];
  return sides.some((tokensBeside) => {
    const theirs = termsOf(tokensBeside(b));
    return [...termsOf(tokensBeside(a))].some(
      (term) => term.length > 1 && theirs.has(term) && !(isBare(a) && isMeaning(term)),
    );
  });
}

/** Whether two codes are next to the same word, on either side: "raised DV-0342" and "DV-0342 raised". */
export function shareANeighbour(a: Placed, b: Placed): boolean {
  const neighboursOf = (placed: Placed): Set<string> =>
    termsOf([...tokensOf(wordsBefore(placed)).slice(-1), ...tokensOf(wordsAfter(placed)).slice(0, 1)]);
  const theirs = neighboursOf(b);
  return [...neighboursOf(a)].some((term) => term.length > 1 && theirs.has(term));
}

/** As in "151 at the back", where the words that follow say what a figure is of. */
export function qualifierOf(placed: Placed): Token[] {
  return tokensOf(/^ (?:at|on|in|for) (?:the )?([a-z]+)/.exec(wordsAfter(placed))?.[1] ?? '');
}

/** With no unit to narrow it down, a synonym is too little to go by. */
function isBare({ value }: Placed): boolean {
  return value.kind === 'quantity' && !value.unit;
}

function wordsBefore({ value: { start }, within: { text, values } }: Placed): string {
  if (start < 0) return '';
  const from = values.reduce(
    (latest, { end, doubtful }) => (end <= start && !doubtful ? Math.max(latest, end) : latest),
    Math.max(0, start - reachIn(text.slice(Math.max(0, start - 3), start))),
  );
  return text.slice(from, start).split(BREAK).at(-1) ?? '';
}

function wordsAfter({ value: { end }, within: { text, values } }: Placed): string {
  const to = values.reduce(
    (earliest, { start, doubtful }) => (start >= end && !doubtful ? Math.min(earliest, start) : earliest),
    end + reachIn(text.slice(end, end + 3)),
  );
  return text.slice(end, to).split(BREAK)[0] ?? '';
}

function reachIn(sample: string): number {
  return /\p{sc=Han}/u.test(sample) ? REACH.chinese : REACH.other;
}
