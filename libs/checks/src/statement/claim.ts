import { fold } from '../text/fold.js';
import { sizeOf, type Token, tokensOf } from '../text/wording.js';
import { type Acronym, acronymsIn } from '../values/acronyms.js';
import { isTelling } from '../values/compare.js';
import { readClaimed } from '../values/read-values.js';
import type { Company } from '../values/strangers.js';
import type { Span, Value } from '../values/value.js';

/** A part of a statement that is likely to come from one message. */
export interface Clause {
  tokens: Token[];
  values: Value[];
  acronyms: Acronym[];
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
  /** The date and time of a timeline event, as a clause that has all of the event's words. */
  heading: Clause;
  /** Every citation in the text. */
  inline: ReadonlySet<number>;
  /** Of the heading and of every clause. */
  values: Value[];
  spellings: Map<Span, string>;
  /** It has so many values that it is pasted data, not prose. They are only looked for in what it cites. */
  isTable: boolean;
}

const CITATION = String.raw`[(\[【](?:#\d{1,9}[ ,，、-]{0,2}){1,60}[)\]】]`;
/** Citations, pointers to a message, 24/7, and the label that opens a line. */
const NOT_CLAIMED = new RegExp(
  String.raw`${CITATION}|(?:见|讯息|消息|\bsee|\bmessage) ?#\d+|\b24/7\b|【\p{L}{1,8}】|(?<=^|\n)\[[a-z ]{1,24}\]`,
  'gu',
);
const CITED_PASSAGE_END = new RegExp(String.raw`(?:${CITATION}){1,2}|\n`, 'g');
const SENTENCE_END = /[。!?]|\.(?= )/g;
const CLAUSE_END =
  /[,，;]|并(?!非)|\b(?:and then|after|while|but|and(?= (?!asked|instructed|ordered)[a-z]{3,}ed ))\b/g;
const NEW_SUBJECT = /(?:\b(?:and|so|when|before|until|once)|后由?) ?$/;
const QUOTATION = /「[^「」\n]*」|“[^“”\n]*”|"[^"\n]*"/g;
/** A clause of fewer words cannot be told from another, and joins its neighbour. */
const MIN_CLAUSE_SIZE = 1.5;
const MAX_PROSE_VALUES = 300;

/** @param cited the folded text of each message that it cites */
export function readClaim(
  statement: string,
  company: Company,
  time = '',
  cited: readonly string[] = [],
): Claim {
  const [body, timeText] = [fold(statement), fold(time)];
  const { values, rest } = readClaimed(body, company, NOT_CLAIMED);
  const when = readClaimed(timeText, company, NOT_CLAIMED).values.map((value) =>
    on24HourClock(value, timeText.text),
  );
  const tokens = tokensOf(rest);
  const acronyms = acronymsIn(body, rest).filter(({ start }) => body.isCapital(start));
  const acronymsTo = takerOf(acronyms, ({ start }) => start);
  // A quotation is of one message, however many sentences it has.
  const outline = rest.replace(QUOTATION, blanked);
  // The （#1） of 機台（#1）已清潔 is the chat's own, and cites nothing.
  const citing = body.text
    .replace(QUOTATION, blanked)
    .replace(new RegExp(CITATION, 'g'), (one) =>
      cited.some((text) => text.includes(one)) ? blanked(one) : one,
    );
  const [tokensTo, valuesTo] = [takerOf(tokens, ({ at }) => at), takerOf(values, ({ start }) => start)];

  const clauses = split(citing, { start: 0, end: rest.length }, CITED_PASSAGE_END).flatMap((passage) => {
    const inline = passage.closing.match(/\d+/g)?.map(Number) ?? [];
    return split(outline, passage, SENTENCE_END).flatMap((sentence) => {
      const parts = split(outline, sentence, CLAUSE_END).flatMap(({ end }) =>
        fromFirstPerson({ tokens: tokensTo(end), values: valuesTo(end) }, outline),
      );
      const nearby = [...when, ...parts.flatMap((part) => part.values)];
      return withoutScraps(parts).map((part) => ({
        ...part,
        acronyms: acronymsTo((part.tokens.at(-1)?.at ?? 0) + 1),
        nearby,
        inline,
      }));
    });
  });

  const spellings = new Map<Span, string>([
    ...when.map((value) => [value, timeText.spelling(value.start, value.end)] as const),
    ...[...values, ...acronyms].map((value) => [value, body.spelling(value.start, value.end)] as const),
  ]);
  const all = [...when, ...values];
  return {
    text: body.text,
    clauses,
    tokens,
    heading: { tokens, values: when, acronyms: [], nearby: all, inline: [] },
    inline: new Set(clauses.flatMap(({ inline }) => inline)),
    values: all,
    spellings,
    isTable: all.length > MAX_PROSE_VALUES,
  };
}

export function spellingsOf(values: readonly Span[], { spellings }: Claim): string[] {
  return [...new Set(values.flatMap((value) => spellings.get(value) ?? []))];
}

/** A chat's 12:25 may be past midnight, but a timeline's is not. */
function on24HourClock(value: Value, text: string): Value {
  const [, hour, minute] = /^(\d\d):(\d\d)$/.exec(text.slice(value.start, value.end)) ?? [];
  return value.kind === 'time' && value.minutes.length > 1 && hour
    ? { ...value, minutes: [Number(hour) * 60 + Number(minute)] }
    : value;
}

function blanked(text: string): string {
  return '_'.repeat(text.length);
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

/** In 跳機後陳工停線, only what follows the name is said of him. */
function fromFirstPerson(part: Part, outline: string): Part[] {
  const { tokens, values } = part;
  const first = values.find(
    ({ kind, start }, index) =>
      kind === 'person' &&
      (index === 0 ||
        (values[index - 1]?.kind !== 'person' && NEW_SUBJECT.test(outline.slice(0, start).slice(-8)))),
  );
  if (!first || outline.endsWith('by ', first.start)) return [part];
  const [before, after] = [
    tokens.filter(({ at }) => at < first.start),
    tokens.filter(({ at }) => at > first.start),
  ];
  return sizeOf(after) < MIN_CLAUSE_SIZE
    ? [part]
    : [
        { tokens: before, values: values.slice(0, values.indexOf(first)) },
        { tokens: after, values: values.slice(values.indexOf(first)) },
      ];
}

function withoutScraps(parts: Part[]): Part[] {
  // "At the request of Dana" comes from a message of its own.
  const endsInName = ({ tokens, values: [only, another] }: Part): boolean =>
    only?.kind === 'person' && !another && tokens.length > 0 && tokens.every(({ at }) => at < only.start);
  const isScrap = (part: Part): boolean =>
    !(part === parts[0] && endsInName(part)) &&
    sizeOf(part.tokens) + (part.values.some(({ kind }) => kind === 'code') ? 0.5 : 0) < MIN_CLAUSE_SIZE;
  const kept: Part[] = [];
  for (const [index, part] of parts.entries()) {
    const last = kept.at(-1);
    // A figure ties the words before a name to a message of their own, however few they are.
    const standsAlone =
      last?.values.length === 0 || last?.values.some((one) => one.kind === 'quantity' && isTelling(one));
    const opensWithPerson = part.values[0]?.kind === 'person' && standsAlone && !isScrap(part);
    if (last && !opensWithPerson && (isScrap(last) || (index === parts.length - 1 && isScrap(part)))) {
      last.tokens = last.tokens.concat(part.tokens);
      last.values = last.values.concat(part.values);
    } else kept.push(part);
  }
  return kept.filter(({ tokens, values }) => tokens.length + values.length > 0);
}
