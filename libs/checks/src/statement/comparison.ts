import { type Evidence, gives, mentionsOf, type Source } from '../room/evidence.js';
import { agrees } from '../values/compare.js';
import type { Value } from '../values/value.js';
import type { Clause } from './claim.js';
import { isCountOfCodes, isSumOrDifference, isTimeBetween } from './derived.js';
import { type Fit, RELATED } from './fit.js';
import { hasUnusedRival, isMisplaced, rivalryIn } from './rivals.js';
import { hasFigureOfAnother } from './shares.js';
import { NEARLY, withstands } from './withstands.js';

/** A statement beside one set of sources. That a value occurs somewhere in them is not enough. */
export class Comparison {
  private readonly missingByClause = new Map<Clause, Value[]>();

  constructor(
    private readonly fit: Fit,
    readonly sources: readonly Source[],
    /** Messages that the report tells of in another statement, so that this one may give what they later correct. */
    private readonly toldElsewhere: ReadonlySet<number>,
  ) {}

  with(source: Source): Comparison {
    return new Comparison(this.fit, [...this.sources, source], this.toldElsewhere);
  }

  without(dropped: readonly Source[]): Comparison {
    const kept = this.sources.filter((source) => !dropped.includes(source));
    return new Comparison(this.fit, kept, this.toldElsewhere);
  }

  /** In the order written. */
  missing(): Value[] {
    const { heading, clauses } = this.fit.claim;
    return [heading, ...clauses].flatMap((clause) => this.missingIn(clause));
  }

  missingIn(clause: Clause): Value[] {
    const missing =
      this.missingByClause.get(clause) ?? clause.values.filter((value) => !this.isSupported(value, clause));
    this.missingByClause.set(clause, missing);
    return missing;
  }

  /** The message that puts this value right, if that is why it is missing. */
  correctorOf(value: Value): Source | undefined {
    const source = this.sources.find((one) => this.isCorrected(value, one));
    const [mention] = source ? mentionsOf(source, value) : [];
    return mention && this.fit.room.corrections.get(mention)?.by;
  }

  /** A clause with citations of its own cannot borrow those of another. */
  sourcesOf({ inline }: Clause): readonly Source[] {
    if (inline.length === 0) return this.sources;
    return this.sources.filter(
      ({ message: { seq } }) => inline.includes(seq) || !this.fit.claim.inline.has(seq),
    );
  }

  private isSupported(value: Value, clause: Clause): boolean {
    const { fit } = this;
    const sources = this.sourcesOf(clause);
    if (fit.claim.isTable) return [...sources, ...fit.room.facts].some((evidence) => gives(evidence, value));

    if (this.isOnRecord(value, clause)) return true;
    if (value.kind === 'code' && hasFigureOfAnother(sources, value, clause)) return false;

    const givers = sources.filter((source) => gives(source, value));
    const standing = givers.filter(
      (source) => !this.isCorrected(value, source) && !isMisplaced(fit, source, value, clause),
    );
    if (givers.length > 0 && standing.length === 0) return false;
    // An event may take its time from any of its messages.
    if (standing.length > 0 && clause === fit.claim.heading) return true;

    const rivalry = rivalryIn(fit, sources, value, clause, NEARLY);
    return (
      standing.some((source) => withstands(rivalry, { fit, sources, source, clause }, value)) ||
      isTimeBetween(value, fit.claim) ||
      isSumOrDifference(value, fit.claim, sources) ||
      isCountOfCodes(value, clause, []) ||
      (rivalry === 0 && isCountOfCodes(value, fit.claim, sources, fit.room.lotList)) ||
      this.isFact(rivalry, value, clause) ||
      // 3/20 may join the 3 of one message and the 20 of another.
      (value.kind === 'date' &&
        clause !== fit.claim.heading &&
        (value.otherwise?.every((part) => sources.some((source) => gives(source, part))) ?? false))
    );
  }

  /** A record outweighs the chat, but only for the LOT that it is about. */
  private isOnRecord(value: Value, clause: Clause): boolean {
    const { fit } = this;
    const records = fit.room.facts.filter((fact) => fact.isRecord && gives(fact, value));
    if (records.length === 0) return false;
    const lotsIn = ({ values }: Clause): Value[] =>
      values.filter((one) => one.kind === 'code' && gives(fit.room.lotList, one));
    const { clauses } = fit.claim;
    // In 「A-07 共 25 片，報廢 3 片」 the second clause is still about the first one's LOT.
    const lots =
      clauses
        .slice(0, clauses.indexOf(clause) + 1)
        .filter(({ nearby }) => nearby === clause.nearby)
        .map(lotsIn)
        .findLast((named) => named.length > 0) ?? [];
    return records.some((record) => {
      const isOfAnotherLot =
        lots.length > 0 &&
        !lots.some((lot) => gives(record, lot)) &&
        record.values.some((one) => one.kind === 'code' && gives(fit.room.lotList, one));
      const isItsLot = !lots.includes(value) && lots.some((lot) => gives(record, lot));
      return isItsLot || (!isOfAnotherLot && fit.overall(clause, record, value) >= RELATED);
    });
  }

  private isFact(rivalry: number, value: Value, clause: Clause): boolean {
    const { room, claim } = this.fit;
    const { lotList } = room;
    const isEvent = claim.heading.values.length > 0;
    const namesAnother = (source: Source): boolean =>
      (isEvent || this.fit.isIdle(source, this.sources)) && hasUnusedRival(this.fit, source, value);
    if (value.kind === 'code' && this.sources.some(namesAnother)) return false;

    const supports = (fact: Evidence, isGeneral = false): boolean =>
      gives(fact, value) &&
      (rivalry > 0
        ? this.fit.overall(clause, fact, value) >= 1.3 * rivalry
        : isGeneral || this.fit.wording(clause.tokens, fact) >= RELATED);
    if (room.facts.some((fact) => !fact.isRecord && supports(fact, fact.isGeneral))) return true;

    // The list tells which LOTs there are, and not what happened to which.
    const isWholeList = (): boolean =>
      lotList.values.every(
        (lot) => lot.doubtful === true || claim.values.some((one) => agrees(one, lot, lotList.setting)),
      );
    const isUntyped = (): boolean =>
      !room.sources.some((source) => gives(source, value)) &&
      !this.sources.some((source) => hasUnusedRival(this.fit, source, value));
    return supports(lotList, true) && (isWholeList() || isUntyped());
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
}
