import { type Evidence, gives, mentionsOf, type Source } from '../room/evidence.js';
import { isLongCode } from '../values/codes.js';
import { agrees, isTelling } from '../values/compare.js';
import type { Value } from '../values/value.js';
import type { Clause } from './claim.js';
import { isCountOfCodes, isTimeBetween } from './derived.js';
import { CONVINCING, type Fit, RELATED } from './fit.js';
import { hasUnusedRival, isMisplaced, repeatsOf, rivalryIn } from './rivals.js';

/** A rival counts when its message fits the clause this nearly as well as the best source. */
const NEARLY = 0.5;

/** A statement beside one set of sources. That a value occurs somewhere in them is not enough. */
export class Comparison {
  private readonly missingByClause = new Map<Clause, Value[]>();

  constructor(
    private readonly fit: Fit,
    readonly sources: readonly Source[],
    /** Messages that the report tells of in another statement, so that this one may give what they later correct. */
    private readonly toldElsewhere: ReadonlySet<number>,
  ) {}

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

    const givers = sources.filter((source) => gives(source, value));
    const standing = givers.filter(
      (source) => !this.isCorrected(value, source) && !isMisplaced(fit, source, value, clause),
    );
    if (givers.length > 0 && standing.length === 0) return false;
    // An event may take its time from any of its messages.
    if (standing.length > 0 && clause === fit.claim.heading) return true;

    const rivalry = rivalryIn(fit, sources, value, clause, NEARLY);
    return (
      standing.some((source) => this.withstands(rivalry, source, value, clause)) ||
      isTimeBetween(value, fit.claim) ||
      (rivalry === 0 && isCountOfCodes(value, fit.claim, sources, fit.room.lotList)) ||
      this.isFact(rivalry, value, clause) ||
      // 3/20 may join the 3 of one message and the 20 of another.
      (value.kind === 'date' &&
        clause !== fit.claim.heading &&
        (value.otherwise?.every((part) => sources.some((source) => gives(source, part))) ?? false))
    );
  }

  /** Whether a source that has the value is to be believed against those that have a rival. */
  private withstands(rivalry: number, source: Source, value: Value, clause: Clause): boolean {
    const { fit, sources } = this;
    const { heading, clauses, values } = fit.claim;
    const own = fit.overall(clause, source, value);
    if (value.kind === 'person')
      return (
        rivalry <= own + RELATED ||
        (heading.values.length > 0 &&
          [...heading.values, ...clause.values].every((one) => gives(source, one)))
      );

    const mentions = mentionsOf(source, value);
    const isRepeated = repeatsOf(value, values, source).length >= mentions.length;
    const servesAnotherSentence = (): boolean =>
      clauses.some(
        (other) =>
          other.nearby !== clause.nearby &&
          fit.overall(other, source) >= CONVINCING &&
          fit.isMain(other, source, sources),
      );
    const isPassedOver = (other: Source): boolean =>
      other !== source && hasUnusedRival(fit, other, value) && (isRepeated || fit.isIdle(other, sources));
    if (
      value.kind === 'quantity' &&
      own < RELATED &&
      (isRepeated || servesAnotherSentence()) &&
      sources.some(isPassedOver)
    )
      return false;

    if (value.kind === 'quantity' && isRepeated && rivalry > NEARLY * own) return false;

    if (rivalry <= 1.5 * own + RELATED) return true;
    const lacksUnit = (one: Value): boolean =>
      value.kind === 'quantity' && value.unit !== null && one.kind === 'quantity' && one.unit === null;
    const isMainNearby = (): boolean =>
      clauses.some((other) => other.nearby === clause.nearby && fit.isMain(other, source, sources));
    // It fits far worse, but there is no other reason for it to be cited.
    return (
      !isLongCode(value) &&
      !isRepeated &&
      mentions.some(
        (one) =>
          (isTelling(one) || one.kind === 'label') &&
          (!lacksUnit(one) || isMainNearby() || fit.isIdle(source, sources)),
      ) &&
      !servesAnotherSentence()
    );
  }

  private isFact(rivalry: number, value: Value, clause: Clause): boolean {
    const { room, claim } = this.fit;
    const { lotList } = room;
    const supports = (fact: Evidence, isGeneral = false): boolean =>
      gives(fact, value) &&
      (rivalry > 0
        ? this.fit.overall(clause, fact, value) >= 1.3 * rivalry
        : isGeneral || this.fit.wording(clause.tokens, fact) >= RELATED);
    if (room.facts.some((fact) => supports(fact, fact.isGeneral))) return true;

    // The list tells which LOTs there are, and not what happened to which.
    const isWholeList = (): boolean =>
      lotList.values.every(
        (lot) => lot.doubtful === true || claim.values.some((one) => agrees(one, lot, lotList.setting)),
      );
    return supports(lotList, true) && (isWholeList() || !room.sources.some((source) => gives(source, value)));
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
