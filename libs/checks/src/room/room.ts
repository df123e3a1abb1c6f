import type { Snapshot } from '#libs/snapshot';
import { localDateTime } from '#libs/time';
import { fold } from '../text/fold.js';
import { isMostlyChinese, stemOf, termsOf, type Token, tokensOf } from '../text/wording.js';
import { acronymsIn } from '../values/acronyms.js';
import { keyOf, seriesOf } from '../values/codes.js';
import { hasLeadingZero } from '../values/quantities.js';
import { readGiven } from '../values/read-values.js';
import { Roster } from '../values/roster.js';
import { areComparable, dimensionsImpliedBy, isCount, type Unit } from '../values/units.js';
import type { Code, Value } from '../values/value.js';
import { type Correction, correctionsIn } from './corrections.js';
import type { Evidence, Source } from './evidence.js';
import { type Fact, factsOf, lotListOf } from './facts.js';
import { anchored, UNWRITTEN } from './moments.js';
import { markShortForms } from './short-forms.js';

const QUESTION =
  /\?|吗|呢\s?$|^(?:is|are|was|were|did|does|has|have|what|which|who|when|where|why|how)\b|^.{0,12}(?:哪|谁|什么|多少|有没有|是不是)/;

const rooms = new WeakMap<Snapshot, Room>();

/** A snapshot, read once and indexed. */
export class Room {
  readonly roster: Roster;
  readonly sources: Source[];
  readonly facts: (Evidence & Pick<Fact, 'isGeneral' | 'isState' | 'isRecord'>)[];
  readonly lotList: Evidence;
  readonly corrections: Map<Value, Correction>;
  private readonly bySeq: Map<number, Source>;
  /** The position of each message that has a term. */
  private readonly postings = new Map<string, number[]>();
  private readonly codes = new Set<string>();
  private readonly keysBySeries = new Map<string, Set<string>>();
  private readonly dimensions = new Set<string>();

  static of(snapshot: Snapshot): Room {
    const room = rooms.get(snapshot) ?? new Room(snapshot);
    rooms.set(snapshot, room);
    return room;
  }

  private constructor(readonly snapshot: Snapshot) {
    const { room, members, messages, files } = snapshot;
    const facts = factsOf(snapshot);
    this.roster = new Roster([
      room.created_by_name,
      ...members.map(({ display_name }) => display_name),
      ...facts.flatMap(({ by, isRecord }) => (isRecord && by ? by : [])),
      ...messages.flatMap(({ sender_name, event }) =>
        event && 'display_name' in event ? [sender_name, event.display_name] : sender_name,
      ),
    ]);

    const fileBySeq = new Map(files.map((file) => [file.seq, file]));
    this.sources = messages.map((message, position) => {
      const { content, sender_name, created_at, file_id, seq } = message;
      const file = fileBySeq.get(seq);
      const caption = file?.caption === content ? null : file?.caption;
      const text = [content, caption, file?.filename, file_id && '上傳 upload'].filter(Boolean).join('\n');
      return { ...this.read({ text, by: sender_name, at: created_at }), message, position };
    });
    this.facts = facts.map((fact) => ({
      ...this.read(fact),
      isGeneral: fact.isGeneral,
      isState: fact.isState,
      isRecord: fact.isRecord,
    }));
    this.lotList = this.read(lotListOf(snapshot));
    this.bySeq = new Map(this.sources.map((source) => [source.message.seq, source]));
    markShortForms([...this.sources, ...this.facts, this.lotList].flatMap(({ values }) => values));
    this.corrections = correctionsIn(this.sources);
    this.lendContext();

    for (const source of this.sources)
      for (const term of new Set([...source.terms, ...source.values.flatMap(lookupTermsOf)])) {
        const posting = this.postings.get(term);
        if (posting) posting.push(source.position);
        else this.postings.set(term, [source.position]);
      }
  }

  source(seq: number | null): Source | undefined {
    return seq === null ? undefined : this.bySeq.get(seq);
  }

  /** Whether the room has this word, or pair of characters, outside its people's names. */
  hasWord(word: string): boolean {
    const term = stemOf(word);
    return this.postings.has(term) || this.facts.some(({ terms }) => terms.has(term));
  }

  /** Whether the room has no other code for which this one could be mistaken. */
  isAloneInItsSeries(code: Code): boolean {
    return this.keysBySeries.get(seriesOf(code))?.size === 1;
  }

  /** From 1 for a term of one message, towards 0 for a term of all. */
  rarityOf(term: string): number {
    // In a room of a few messages, a word that two of them share is not thereby common.
    const size = this.sources.length + 20;
    return Math.log(1 + size / (this.postings.get(term)?.length ?? 1)) / Math.log(1 + size);
  }

  /** The messages that have most in common with these, the best first. A rough order, to choose among. */
  search(tokens: readonly Token[], values: readonly Value[], limit: number): Source[] {
    const scores = new Float32Array(this.sources.length);
    for (const term of new Set([...termsOf(tokens), ...values.flatMap(lookupTermsOf)])) {
      const weight = this.rarityOf(term) * (term.length === 1 ? 0.3 : 1);
      for (const position of this.postings.get(term) ?? [])
        scores[position] = (scores[position] ?? 0) + weight;
    }
    const scoreOf = ({ position }: Source): number => scores[position] ?? 0;
    const best: Source[] = [];
    let least = 0;
    for (let position = 0; position < scores.length; position++) {
      const score = scores[position] ?? 0;
      const source = score > least ? this.sources[position] : undefined;
      if (!source) continue;
      best.splice(best.findLastIndex((other) => scoreOf(other) >= score) + 1, 0, source);
      best.splice(limit);
      if (best.length === limit) least = scoreOf(best[limit - 1] ?? source);
    }
    return best;
  }

  /** 對，都是 and 更正 是173 are about whatever they answer or correct. */
  private lendContext(): void {
    for (const source of this.sources) {
      const previous = this.sources[source.position - 1];
      const isAsked =
        previous && previous.message.sender_id !== source.message.sender_id && QUESTION.test(previous.text);
      source.answers = this.source(source.message.reply_to_seq) ?? (isAsked ? previous : undefined);
      source.context = source.answers?.terms;
    }
    for (const { by, of, right } of this.corrections.values()) {
      if (by === of) continue;
      by.context = of.terms;
      const isSubject = (value: Value): boolean =>
        value.kind === 'code' || (value.kind === 'quantity' && hasLeadingZero(value));
      if (right.kind === 'quantity')
        by.values.push(
          ...of.values
            .filter((value) => value.start >= 0 && isSubject(value))
            .map((value) => ({ ...value, ...UNWRITTEN })),
        );
    }
  }

  /** A bare number is in a unit that its message has or implies, or failing that, of a kind that the room uses. */
  private admits(unit: Unit, measured: readonly Unit[], own: readonly string[]): boolean {
    const isAlike = (dimension: string): boolean => areComparable(unit.dimension, dimension);
    const alike = measured.filter(({ dimension }) => isAlike(dimension));
    if (alike.length > 0) return alike.some(({ size }) => size === unit.size);
    return [...(own.some((dimension) => dimension !== 'duration') ? own : this.dimensions)].some(isAlike);
  }

  private read({ text: written, by, at }: Fact): Evidence {
    const folded = fold(written);
    const { text } = folded;
    const reading = readGiven(folded, this.roster);
    const values = at
      ? anchored(reading.values, text, localDateTime(at, this.snapshot.time_zone))
      : reading.values;
    if (by !== undefined)
      values.push({ kind: 'person', ...UNWRITTEN, name: by, candidates: [by], speaks: true });

    const measured = reading.values.flatMap((value) =>
      value.kind === 'quantity' && value.unit && !value.doubtful && !isCount(value.unit) ? [value.unit] : [],
    );
    const dimensions = [...measured.map(({ dimension }) => dimension), ...dimensionsImpliedBy(text)];
    for (const dimension of dimensions) this.dimensions.add(dimension);
    for (const value of values) {
      if (value.kind !== 'code') continue;
      const [key, series] = [keyOf(value.runs), seriesOf(value)];
      this.codes.add(key);
      this.keysBySeries.set(series, (this.keysBySeries.get(series) ?? new Set<string>()).add(key));
    }

    const tokens = tokensOf(reading.rest);
    const admits = (unit: Unit): boolean => this.admits(unit, measured, dimensions);
    return {
      text,
      values,
      acronyms: acronymsIn(folded, reading.rest),
      terms: termsOf(tokens),
      isChinese: isMostlyChinese(tokens),
      setting: { admits, codes: this.codes },
    };
  }
}

/** Values that agree usually share one of these. */
function lookupTermsOf(value: Value): string[] {
  switch (value.kind) {
    case 'quantity':
      return value.doubtful ? [] : [`#${value.amount}`];
    case 'code':
      return [`#${keyOf(value.runs)}`, `#${Number(value.runs.at(-1))}`];
    case 'label':
      return [`#${value.name}`];
    case 'time':
      return value.minutes.map((minutes) => `:${minutes}`);
    case 'person':
      return value.candidates.map((name) => `@${name}`);
    case 'date':
      return value.start < 0
        ? []
        : value.days.flatMap(({ day, weekday }) => [
            ...(day ? [`day ${day}`] : []),
            ...(weekday === undefined ? [] : [`weekday ${weekday}`]),
          ]);
  }
}
