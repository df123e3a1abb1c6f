import { gives, type Source } from '../room/evidence.js';
import { isMostlyChinese } from '../text/wording.js';
import type { Value } from '../values/value.js';
import type { Comparison } from './comparison.js';
import { CONVINCING, type Fit, RELATED } from './fit.js';
import { hasUnusedRival } from './rivals.js';

/** Removes wrong citations, after a round of looking for the right ones. */
export class SourcePruner {
  constructor(
    private readonly fit: Fit,
    private readonly before: Comparison,
    private comparison: Comparison,
    /** Some clause plainly comes from a message that the writer cited. */
    private readonly citesWell: boolean,
    private readonly kept: readonly Source[],
  ) {}

  prune(): Comparison {
    this.dropReplaced();
    this.dropMistimed();
    this.dropUnrelated();
    return this.comparison;
  }

  /** Each source that was added may take the place of one that no clause comes from and no value needs. */
  private dropReplaced(): void {
    const { fit, citesWell } = this;
    const { heading, values } = fit.claim;
    const earlier = this.before.sources;
    const wereWanting = !citesWell || this.comparison.missing().length < this.before.missing().length;
    let left = this.comparison.sources.length - earlier.length;
    for (const source of earlier.toSorted((a, b) => fit.overall(heading, a) - fit.overall(heading, b))) {
      if (left === 0) return;
      if (!fit.isIdle(source, this.comparison.sources)) continue;
      if (citesWell && values.some((value) => value.kind === 'code' && gives(source, value))) continue;
      const alongside = earlier.filter((other) => other !== source);
      const ownWords = alongside.length > 0 ? fit.wording(heading.tokens, source, alongside) : 0;
      // Citations that gave every value are not wrong merely because another message has more of the words.
      if (ownWords >= (citesWell ? RELATED : CONVINCING) || (!wereWanting && this.isTranslated(source)))
        continue;
      if (this.drop(source)) left--;
    }
  }

  /** An event that cited nothing of its own time cited the wrong messages, if one of that time says it better. */
  private dropMistimed(): void {
    const { fit, before } = this;
    const { heading } = fit.claim;
    const time = heading.values.find(({ kind }) => kind === 'time');
    if (!time || before.sources.some((source) => gives(source, time))) return;
    const timely = this.comparison.sources.filter((source) => gives(source, time));
    for (const source of this.comparison.sources)
      if (
        before.sources.includes(source) &&
        timely.some((other) => fit.overall(heading, other, time) >= fit.overall(heading, source))
      )
        this.drop(source);
  }

  /** Unless it is next to another source, or in another language, where having no word in common proves little. */
  private dropUnrelated(): void {
    const { fit } = this;
    const { sources } = this.comparison;
    const related = sources.filter((source) => !fit.isUnrelated(source));
    const dropped = sources.filter(
      (source) =>
        !related.includes(source) &&
        !this.isTranslated(source) &&
        !related.some(
          ({ position, message }) =>
            Math.abs(position - source.position) === 1 || message.reply_to_seq === source.message.seq,
        ) &&
        !this.mustStay(source, related),
    );
    if (related.length > 0 && dropped.length > 0) this.comparison = this.comparison.without(dropped);
  }

  private drop(source: Source): boolean {
    const without = this.comparison.without([source]);
    if (
      this.mustStay(source, without.sources) ||
      without.missing().length !== this.comparison.missing().length
    )
      return false;
    this.comparison = without;
    return true;
  }

  /** A person or the text cites it, it alone has one of the values, or it may have the right one for a value that is missing. */
  private mustStay(source: Source, others: readonly Source[]): boolean {
    const { fit } = this;
    const isNeeded = (value: Value): boolean =>
      gives(source, value) && !others.some((other) => gives(other, value));
    const isDisputed = (value: Value): boolean =>
      value.kind !== 'person' && hasUnusedRival(fit, source, value);
    return (
      this.kept.includes(source) ||
      fit.claim.inline.has(source.message.seq) ||
      fit.claim.values.some(isNeeded) ||
      (this.citesWell && this.comparison.missing().some(isDisputed))
    );
  }

  private isTranslated({ isChinese }: Source): boolean {
    return isChinese !== isMostlyChinese(this.fit.claim.tokens);
  }
}
