import { type Evidence, gives, mentionsOf, type Source } from '../room/evidence.js';
import { termsOf, tokensOf } from '../text/wording.js';
import { agrees, isSameSort } from '../values/compare.js';
import type { Value } from '../values/value.js';
import type { Clause } from './claim.js';
import { isDerived } from './derived.js';
import type { Fit } from './fit.js';

/** The least fit at which a message can be said to bear on a clause. */
export const RELATED = 0.4;
/** A source is among a clause's main ones when it fits this nearly as well as the best. */
const NEARLY = 0.7;
/** The words this close before a value say what it is a value of. */
const LEAD_LENGTH = { chinese: 5, other: 16 };

/**
 * A statement beside one set of sources.
 *
 * That a value occurs in them is not enough. When a writer miscopies a value, the right one is left unused in the
 * message that the clause comes from. Such a value is a rival, and only a message that fits better overrules it.
 */
export class Comparison {
  constructor(
    private readonly fit: Fit,
    readonly sources: readonly Source[],
    /** Sources that the rest of the timeline cites, when the statement is one of its events. */
    private readonly toldElsewhere: ReadonlySet<number>,
  ) {}

  /** In the order written. */
  missing(): Value[] {
    const { when, clauses } = this.fit.claim;
    return [
      when.length > 0 ? this.missingIn(this.heading()) : [],
      ...clauses.map((clause) => this.missingIn(clause)),
    ].flat();
  }

  /** The time of an event, as a clause that has all of the event's words. */
  heading(): Clause {
    const { when, tokens, values } = this.fit.claim;
    return { tokens, values: when, nearby: values, inline: [] };
  }

  missingIn(clause: Clause): Value[] {
    return clause.values.filter((value) => !this.isSupported(value, clause));
  }

  /** A clause with citations of its own cannot borrow those of another. */
  sourcesOf({ inline }: Clause): Source[] {
    const isTaken = (seq: number): boolean =>
      this.fit.claim.clauses.some((other) => other.inline.includes(seq));
    return this.sources.filter(
      ({ message: { seq } }) => inline.length === 0 || inline.includes(seq) || !isTaken(seq),
    );
  }

  /** How well the clause fits a main source that has a rival in place of this value. Zero if there is none. */
  rivalry(value: Value, clause: Clause): number {
    const fits = this.sourcesOf(clause).map((source) => ({
      source,
      fit: this.fit.overall(clause, source, value),
    }));
    const least = Math.max(RELATED, ...fits.map(({ fit }) => fit * NEARLY));
    const rivals = fits.filter(
      ({ source, fit }) =>
        fit >= least && !gives(source, value) && this.rivalsIn(source, value, clause).length > 0,
    );
    return Math.max(0, ...rivals.map(({ fit }) => fit));
  }

  private isSupported(value: Value, clause: Clause): boolean {
    const { room, claim } = this.fit;
    const sources = this.sourcesOf(clause);
    const givers = sources.filter((source) => gives(source, value));
    const standing = givers.filter(
      (source) => !this.isCorrected(value, source) && !this.isMisplaced(value, clause, source),
    );
    if (givers.length > 0 && standing.length === 0) return false;
    // An event may take its time from any of its messages.
    if (standing.length > 0 && claim.when.includes(value)) return true;

    const rivalry = this.rivalry(value, clause);
    const fitOf = (evidence: Evidence): number => this.fit.overall(clause, evidence, value);
    if (standing.some((source) => rivalry < 1.5 * fitOf(source) + 0.5)) return true;
    if (isDerived(value, claim, sources)) return true;

    const namesEveryLot = room.lotList.values.every((lot) =>
      claim.values.some((one) => agrees(one, lot, room.lotList.setting)),
    );
    const facts = [...room.facts, { ...room.lotList, isGeneral: namesEveryLot }];
    if (
      facts.some(
        (fact) =>
          gives(fact, value) &&
          (rivalry > 0
            ? fitOf(fact) >= rivalry
            : fact.isGeneral === true || this.fit.wording(clause.tokens, fact) >= RELATED),
      )
    )
      return true;
    // 3/20 may join the 3 of one message and the 20 of another.
    return (
      value.kind === 'date' &&
      !claim.when.includes(value) &&
      (value.otherwise?.every((part) => sources.some((source) => gives(source, part))) ?? false)
    );
  }

  private rivalsIn({ values, setting }: Evidence, value: Value, { nearby }: Clause): Value[] {
    const used = nearby.flatMap((one) => [one, ...(one.otherwise ?? [])]);
    return values.filter(
      (given) =>
        !given.doubtful &&
        isSameSort(value, given) &&
        !used.some((one) =>
          [given, ...(given.otherwise ?? [])].some((reading) => agrees(one, reading, setting)),
        ),
    );
  }

  /** A figure that was put right may be repeated only along with its correction. */
  private isCorrected(value: Value, source: Source): boolean {
    const { room, claim } = this.fit;
    const mentions = mentionsOf(source, value);
    return (
      mentions.length > 0 &&
      mentions.every((mention) => {
        const correction = room.corrections.get(mention);
        if (!correction) return false;
        const { by, right } = correction;
        const isToldNext = this.toldElsewhere.has(by.message.seq) && !this.sources.includes(by);
        return !isToldNext && !claim.values.some((one) => agrees(one, right, by.setting));
      })
    );
  }

  /** Of 實測 199，設定 200, a statement says 實測 200. */
  private isMisplaced(value: Value, clause: Clause, source: Source): boolean {
    if (value.kind !== 'quantity') return false;
    const { claim } = this.fit;
    const lead = leadOf(value, claim.text, claim.values);
    const shared = (given: Value): number =>
      [...leadOf(given, source.text, source.values)].filter((term) => term.length > 1 && lead.has(term))
        .length;
    const mentions = mentionsOf(source, value);
    return (
      mentions.length > 0 &&
      mentions.every((one) => shared(one) === 0) &&
      this.rivalsIn(source, value, clause).some((rival) => shared(rival) > 0)
    );
  }
}

function leadOf({ start }: Value, text: string, values: readonly Value[]): Set<string> {
  const length = /\p{sc=Han}/u.test(text.slice(Math.max(0, start - 3), start))
    ? LEAD_LENGTH.chinese
    : LEAD_LENGTH.other;
  const from = values.reduce(
    (latest, { end, doubtful }) => (end <= start && !doubtful ? Math.max(latest, end) : latest),
    Math.max(0, start - length),
  );
  return termsOf(
    tokensOf(
      text
        .slice(from, Math.max(from, start))
        .split(/[,，。;]/)
        .at(-1) ?? '',
    ),
  );
}
