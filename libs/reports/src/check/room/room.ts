import { localDateTime } from '#libs/time';
import type { Snapshot } from '../../collect/snapshot.js';
import { fold } from '../text/fold.js';
import { isMostlyChinese, termsOf, type Token, tokensOf } from '../text/wording.js';
import { keyOf } from '../values/codes.js';
import { readGiven } from '../values/read-values.js';
import { Roster } from '../values/roster.js';
import { dimensionsImpliedBy, isCount } from '../values/units.js';
import type { Value } from '../values/value.js';
import { type Correction, correctionsIn } from './corrections.js';
import type { Evidence, Source } from './evidence.js';
import { type Fact, factsOf, lotListOf } from './facts.js';
import { anchored, UNWRITTEN } from './moments.js';

const rooms = new WeakMap<Snapshot, Room>();

/** A snapshot, read once and indexed. */
export class Room {
  readonly roster: Roster;
  readonly sources: Source[];
  readonly facts: (Evidence & Pick<Fact, 'isGeneral'>)[];
  readonly lotList: Evidence;
  readonly corrections: Map<Value, Correction>;
  private readonly bySeq: Map<number, Source>;
  private readonly postings = new Map<string, Source[]>();
  private readonly codes = new Set<string>();
  private readonly dimensions = new Set<string>();

  static of(snapshot: Snapshot): Room {
    const room = rooms.get(snapshot) ?? new Room(snapshot);
    rooms.set(snapshot, room);
    return room;
  }

  private constructor(readonly snapshot: Snapshot) {
    const { room, members, messages, files } = snapshot;
    this.roster = new Roster([
      room.created_by_name,
      ...members.map(({ display_name }) => display_name),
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
    this.facts = factsOf(snapshot).map((fact) => ({ ...this.read(fact), isGeneral: fact.isGeneral }));
    this.lotList = this.read(lotListOf(snapshot));
    this.bySeq = new Map(this.sources.map((source) => [source.message.seq, source]));
    this.corrections = correctionsIn(this.sources);

    for (const source of this.sources)
      for (const term of new Set([...source.terms, ...source.values.flatMap(lookupTermsOf)])) {
        const posting = this.postings.get(term);
        if (posting) posting.push(source);
        else this.postings.set(term, [source]);
      }
  }

  source(seq: number | null): Source | undefined {
    return seq === null ? undefined : this.bySeq.get(seq);
  }

  /** From 1 for a term of one message, towards 0 for a term of all. */
  rarityOf(term: string): number {
    // In a room of a few messages, a word that two of them share is not thereby common.
    const size = this.sources.length + 20;
    return Math.log(1 + size / (this.postings.get(term)?.length ?? 1)) / Math.log(1 + size);
  }

  /** The messages that have most in common with these, the best first. A rough order, to choose among. */
  search(tokens: readonly Token[], values: readonly Value[], limit: number): Source[] {
    const scores = new Map<Source, number>();
    for (const term of new Set([...termsOf(tokens), ...values.flatMap(lookupTermsOf)])) {
      const weight = this.rarityOf(term) * (term.length === 1 ? 0.3 : 1);
      for (const source of this.postings.get(term) ?? [])
        scores.set(source, (scores.get(source) ?? 0) + weight);
    }
    const least = Float64Array.from(scores.values()).sort().at(-limit) ?? 0;
    return [...scores]
      .filter(([, score]) => score >= least)
      .sort(([a, x], [b, y]) => y - x || a.position - b.position)
      .slice(0, limit)
      .map(([source]) => source);
  }

  private read({ text: written, by, at }: Fact): Evidence {
    const folded = fold(written);
    const { text } = folded;
    const reading = readGiven(folded, this.roster);
    const values = at
      ? anchored(reading.values, text, localDateTime(at, this.snapshot.time_zone))
      : reading.values;
    if (by !== undefined) values.push({ kind: 'person', ...UNWRITTEN, name: by, candidates: [by] });

    const measured = reading.values.flatMap((value) =>
      value.kind === 'quantity' && value.unit && !value.doubtful && !isCount(value.unit)
        ? [value.unit.dimension]
        : [],
    );
    const own = [...measured, ...dimensionsImpliedBy(text)];
    for (const dimension of own) this.dimensions.add(dimension);
    for (const value of values) if (value.kind === 'code') this.codes.add(keyOf(value.runs));

    const tokens = tokensOf(reading.rest);
    // A bare number is in a unit of its own message, or failing that, in one that the room uses.
    const dimensions = own.some((one) => one !== 'duration') ? new Set(own) : this.dimensions;
    return {
      text,
      values,
      terms: termsOf(tokens),
      isChinese: isMostlyChinese(tokens),
      setting: { dimensions, codes: this.codes },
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
      return [];
  }
}
