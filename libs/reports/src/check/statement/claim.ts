import { fold } from '../text/fold.js';
import { sizeOf, type Token, tokensOf } from '../text/wording.js';
import { readClaimed } from '../values/read-values.js';
import type { Roster } from '../values/roster.js';
import type { Span, Value } from '../values/value.js';

/** A part of a statement that is likely to come from one message. */
export interface Clause {
  tokens: Token[];
  values: Value[];
  /** The values of its whole sentence. */
  nearby: Value[];
  /** The citations written after it, as in （#3、#5）. */
  inline: number[];
}

/** A statement, read for what it asks of its sources. */
export interface Claim {
  /** Folded. */
  text: string;
  clauses: Clause[];
  tokens: Token[];
  /** The date and time of a timeline event. */
  when: Value[];
  /** Those, and the values of every clause. */
  values: Value[];
  spellings: Map<Value, string>;
}

const CITATION = String.raw`[(\[【](?:#\d{1,9}[ ,，、-]{0,2}){1,60}[)\]】]`;
/** Citations, pointers to a message, and the label that opens a line. */
const NOT_CLAIMED = new RegExp(
  String.raw`${CITATION}|(?:见|讯息|消息|\bsee|\bmessage) ?#\d+|【\p{L}{1,8}】`,
  'gu',
);
const CITED_PASSAGE_END = new RegExp(String.raw`(?:${CITATION}){1,2}|\n`, 'g');
const SENTENCE_END = /[。;!?]|\.(?= )/g;
const CLAUSE_END = /[,，]|并(?!非)|\b(?:and then|after|while|but)\b/g;
const QUOTATION = /「[^「」\n]*」|“[^“”\n]*”|"[^"\n]*"/g;
/** A clause of fewer words cannot be told from another, and joins its neighbour. */
const MIN_CLAUSE_SIZE = 1.5;

export function readClaim(statement: string, roster: Roster, time = ''): Claim {
  const [body, heading] = [fold(statement), fold(time)];
  const { values, rest } = readClaimed(body, roster, NOT_CLAIMED);
  const when = readClaimed(heading, roster, NOT_CLAIMED).values;
  const tokens = tokensOf(rest);
  // A quotation is of one message, however many sentences it has.
  const outline = rest.replace(QUOTATION, (quotation) => '_'.repeat(quotation.length));
  const [tokensTo, valuesTo] = [takerOf(tokens, ({ at }) => at), takerOf(values, ({ start }) => start)];

  const clauses = split(body.text, { start: 0, end: rest.length }, CITED_PASSAGE_END).flatMap((passage) => {
    const inline = passage.closing.match(/\d+/g)?.map(Number) ?? [];
    return split(outline, passage, SENTENCE_END).flatMap((sentence) => {
      const parts = split(outline, sentence, CLAUSE_END).map(({ end }) => ({
        tokens: tokensTo(end),
        values: valuesTo(end),
      }));
      const nearby = [...when, ...parts.flatMap((part) => part.values)];
      return withoutScraps(parts).map((part) => ({ ...part, nearby, inline }));
    });
  });

  const spellings = new Map([
    ...when.map((value) => [value, heading.spelling(value.start, value.end)] as const),
    ...values.map((value) => [value, body.spelling(value.start, value.end)] as const),
  ]);
  return { text: body.text, clauses, tokens, when, values: [...when, ...values], spellings };
}

export function spellingsOf(values: readonly Value[], { spellings }: Claim): string[] {
  return [...new Set(values.flatMap((value) => spellings.get(value) ?? []))];
}

function split(text: string, { start, end }: Span, ending: RegExp): (Span & { closing: string })[] {
  const spans = [];
  let from = start;
  for (const { 0: closing, index } of text.slice(start, end).matchAll(ending)) {
    spans.push({ start: from, end: start + index + closing.length, closing });
    from = start + index + closing.length;
  }
  return from < end ? [...spans, { start: from, end, closing: '' }] : spans;
}

/** Hands out sorted items, each time those that lie before a place and have not yet been handed out. */
function takerOf<T>(items: readonly T[], placeOf: (item: T) => number): (end: number) => T[] {
  let next = 0;
  return (end) => {
    const from = next;
    for (let item = items[next]; item !== undefined && placeOf(item) < end; item = items[next]) next++;
    return items.slice(from, next);
  };
}

type Part = Pick<Clause, 'tokens' | 'values'>;

function withoutScraps(parts: Part[]): Part[] {
  const isScrap = ({ tokens }: Part): boolean => sizeOf(tokens) < MIN_CLAUSE_SIZE;
  const kept: Part[] = [];
  for (const [index, part] of parts.entries()) {
    const last = kept.at(-1);
    if (last && (isScrap(last) || (index === parts.length - 1 && isScrap(part)))) {
      last.tokens = last.tokens.concat(part.tokens);
      last.values = last.values.concat(part.values);
    } else kept.push(part);
  }
  return kept.filter(({ tokens, values }) => tokens.length + values.length > 0);
}
