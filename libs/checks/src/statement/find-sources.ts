import { gives, mentionsOf, type Source } from '../room/evidence.js';
import { sizeOf } from '../text/wording.js';
import { isLongCode } from '../values/codes.js';
import { isSameSort, isTelling } from '../values/compare.js';
import type { Value } from '../values/value.js';
import type { Clause } from './claim.js';
import { Comparison } from './comparison.js';
import { CONVINCING, type Fit, RELATED } from './fit.js';
import { SourcePruner } from './prune-sources.js';
import { hasUnusedCode, hasUnusedRival, rivalryIn } from './rivals.js';

const CANDIDATES = 24;
/** To be cited for its words alone, a message must newly account for this share of the clause. */
const MIN_GAIN_SHARE = 0.15;
/** People leave out what was said this few messages before or after. */
const NEIGHBOURHOOD = 2;
/** The fit that a message needs to supply a value, when every citation is amiss and one has an unused rival. */
const DECISIVE = 1.4;
const MAX_ROUNDS = 6;
/** Later clauses are still compared, but nothing is sought for them. */
const MAX_CLAUSES = 100;

/** Adds the sources that a statement lacks, and removes the wrong ones that they replace. */
export class SourceFinder {
  private comparison: Comparison;
  /** Some clause plainly comes from a message that the writer cited. */
  private readonly citesWell: boolean;
  private readonly searches = new Map<Clause, Source[]>();

  constructor(
    private readonly fit: Fit,
    private readonly cited: readonly Source[],
    toldElsewhere: ReadonlySet<number>,
    private readonly keepsCited: boolean,
  ) {
    this.comparison = new Comparison(fit, cited, toldElsewhere);
    this.citesWell = cited.some((source) => !fit.isIdle(source, cited));
  }

  find(): Comparison {
    const { clauses, heading, isTable } = this.fit.claim;
    if (isTable) return this.comparison;

    // Until a round finds nothing, so that checking a checked report changes nothing.
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const before = this.comparison;
      for (const clause of [...clauses.slice(0, MAX_CLAUSES), heading]) {
        const found = this.bestAddition(clause);
        if (found) this.comparison = this.comparison.with(found);
      }
      this.comparison = new SourcePruner(
        this.fit,
        before,
        this.comparison,
        this.citesWell,
        this.keepsCited ? this.cited : [],
      ).prune();
      if (this.comparison === before) break;
    }
    return this.comparison;
  }

  private bestAddition(clause: Clause): Source | undefined {
    const { fit, comparison } = this;
    const missing = comparison.missingIn(clause);
    if (clause === fit.claim.heading && missing.length === 0) return undefined;

    const sources = comparison.sourcesOf(clause);
    const sentence = fit.claim.clauses.filter(({ nearby }) => nearby === clause.nearby);
    const context = new Set(
      sources.flatMap((source) =>
        missing.flatMap((value) => {
          if (fit.isMain(clause, source, sources)) return this.contextFor(value, source);
          // The subject of a sentence may be in the question that another of its clauses answers.
          return source.answers && sentence.some((part) => fit.isMain(part, source, sources))
            ? this.contextFor(value, source).filter((other) => other === source.answers)
            : [];
        }),
      ),
    );
    const supplies = (candidate: Source): boolean =>
      missing.some(
        (value) =>
          gives(candidate, value) && (context.has(candidate) || this.isAbout(clause, candidate, value)),
      );

    // The closing notes repeat what the chat said first. Only a timeline event is likely to be about them.
    const rankOf = (candidate: Source): number =>
      fit.overall(clause, candidate) *
      (candidate.message.event && fit.claim.heading.values.length === 0 ? 0.2 : 1);

    return [...new Set([...this.search(clause), ...context])]
      .filter((candidate) => !comparison.sources.includes(candidate))
      .sort((a, b) => rankOf(b) - rankOf(a))
      .find(
        (candidate) =>
          (supplies(candidate) ||
            (this.saysItBetter(clause, candidate) && !this.wouldContradict(candidate))) &&
          !this.wouldLaunder(candidate),
      );
  }

  private search(clause: Clause): Source[] {
    const { room, claim } = this.fit;
    const found =
      this.searches.get(clause) ??
      room.search(clause.tokens, [...claim.heading.values, ...clause.values], CANDIDATES);
    this.searches.set(clause, found);
    return found;
  }

  /** The more common a value is, the more else a message must share with the clause to be its source. */
  private isAbout(clause: Clause, candidate: Source, value: Value): boolean {
    const { fit } = this;
    const mentions = mentionsOf(candidate, value);
    if (value.kind === 'quantity' && mentions.every(({ doubtful }) => doubtful)) return false;
    const own = fit.overall(clause, candidate, value);
    // Of several LOTs, it must say of this one what the clause does. A sender or a time in common is not that.
    if (
      value.kind === 'code' &&
      isLongCode(value) &&
      !fit.room.isAloneInItsSeries(value) &&
      this.cited.length > 0
    )
      return (
        fit.wording(clause.tokens, candidate) >= RELATED &&
        (own >= CONVINCING || rivalryIn(fit, this.search(clause), value, clause) < own)
      );
    if (!mentions.some(isTelling)) return own >= (sizeOf(clause.tokens) <= 2 ? RELATED : CONVINCING);

    const hasAnotherClause = fit.claim.clauses.some(
      (other) =>
        other !== clause &&
        other.nearby === clause.nearby &&
        fit.wording(other.tokens, candidate) >= CONVINCING,
    );
    // Such a value is its own evidence, when nothing that bears on the clause has another.
    const isDistinctive =
      value.kind === 'code'
        ? fit.room.isAloneInItsSeries(value) && (isLongCode(value) || !this.citesWell)
        : value.kind === 'date' && (own > 0 || this.cited.length === 0);
    const isUndisputed = (): boolean =>
      isDistinctive && rivalryIn(fit, this.search(clause), value, clause) === 0;
    return own >= (this.cited.length === 0 ? RELATED / 2 : RELATED) || hasAnotherClause || isUndisputed();
  }

  private saysItBetter(clause: Clause, candidate: Source): boolean {
    const { fit } = this;
    if (clause === fit.claim.heading || clause.inline.length > 0) return false;
    const sources = this.comparison.sourcesOf(clause);
    // Its figure or code shows where the clause comes from better than words can.
    const isAnchored = clause.values.some(
      (value) => isTelling(value) && this.cited.some((source) => gives(source, value)),
    );
    if (isAnchored && this.citesWell && !sources.some((source) => fit.isUnrelated(source))) return false;
    const known =
      sources.length === 0
        ? []
        : [...sources, ...fit.room.facts.filter(({ isGeneral, isState }) => isGeneral ?? isState)];
    const gain = fit.wording(clause.tokens, candidate, known);
    if (gain < Math.max(RELATED, MIN_GAIN_SHARE * sizeOf(clause.tokens))) return false;

    const outdoesAll = (factor: number): boolean =>
      sources.every((source) => fit.overall(clause, candidate) > factor * fit.overall(clause, source));
    // A source that bears on nothing suggests that the right one is to be found.
    if (sources.length === 0 || sources.some((source) => fit.isUnrelated(source)))
      return outdoesAll(gain >= CONVINCING ? 0.5 : 1);
    return gain >= CONVINCING && outdoesAll(1.5);
  }

  /** A message that merely shares some words is no ground to doubt what the writer's citations support. */
  private wouldContradict(candidate: Source): boolean {
    const { comparison } = this;
    return this.citesWell && comparison.with(candidate).missing().length > comparison.missing().length;
  }

  /**
   * It would vouch for a value against a message that fits the clause better and has another. What the writer
   * cited must be clearly outdone; the rest of the room must not be far ahead.
   */
  private wouldLaunder(candidate: Source): boolean {
    const { fit, comparison } = this;
    const cited = this.cited.filter((source) => comparison.sources.includes(source));
    return [fit.claim.heading, ...fit.claim.clauses.slice(0, MAX_CLAUSES)].some((clause) =>
      comparison.missingIn(clause).some((value) => {
        if (!gives(candidate, value)) return false;
        // Whoever closes the room sums up what others did.
        if (value.kind === 'person' && candidate.message.event && this.citesWell) return true;
        // Some message was sent on any day.
        if (
          value.kind === 'date' &&
          clause !== fit.claim.heading &&
          this.citesWell &&
          !mentionsOf(candidate, value).some(isTelling)
        )
          return true;
        const own = fit.overall(clause, candidate, value);
        const ofCited = rivalryIn(
          fit,
          comparison.sourcesOf(clause).filter((source) => cited.includes(source)),
          value,
          clause,
        );
        const isPassedOver = (source: Source): boolean =>
          value.kind === 'code'
            ? hasUnusedRival(fit, source, value) ||
              // An answer takes its subject from the question, whatever other sort of code it has.
              (fit.isMain(clause, source, cited) &&
                hasUnusedCode(fit, source) &&
                source.answers !== candidate)
            : value.kind === 'quantity' && hasUnusedRival(fit, source, value) && fit.isIdle(source, cited);
        if ((own < DECISIVE || this.citesWell) && cited.some(isPassedOver)) return true;
        const ofRoom = rivalryIn(fit, this.search(clause), value, clause);

        return (
          (ofCited > 0 && own <= 1.3 * ofCited + 0.2) ||
          (isLongCode(value) || value.kind === 'person'
            ? own + RELATED < 0.8 * ofRoom
            : own + CONVINCING < 0.6 * ofRoom)
        );
      }),
    );
  }

  /** Where a value that a message takes as understood was said: close by, or for a LOT or machine, when one was last named. */
  private contextFor(value: Value, { position, message }: Source): Source[] {
    const { room } = this.fit;
    const close = room.sources.slice(Math.max(0, position - NEIGHBOURHOOD), position + NEIGHBOURHOOD + 1);
    const namesOne = (other: Source): boolean =>
      other.values.some((given) => !given.doubtful && isSameSort(value, given));
    const lastNamed =
      value.kind === 'code' || value.kind === 'label'
        ? room.sources.slice(0, position).findLast(namesOne)
        : undefined;
    // When a neighbour was sent says nothing of this message.
    const says = (other: Source): boolean =>
      mentionsOf(other, value).some(
        (mention) =>
          value.kind === 'person' ||
          (mention.start >= 0 && (value.kind === 'quantity' ? isTelling(mention) : !mention.doubtful)),
      );
    const isAmbiguous = (other: Source): boolean =>
      isLongCode(value) && hasUnusedRival(this.fit, other, value);
    return [room.source(message.reply_to_seq), lastNamed, ...(isLongCode(value) && lastNamed ? [] : close)]
      .filter((other) => other !== undefined)
      .filter((other) => says(other) && !isAmbiguous(other));
  }
}
