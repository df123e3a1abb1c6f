import { essentialsOf } from './essentials.js';
import { hasAny, signalsOf, weightOf } from './signals.js';
import { isPinned, isQuestion, seqsOf, type Statement } from './statement.js';
import { type Story, turningPointsOf } from './story.js';
import { countShared } from './text/terms.js';

/** Less likely than this to add a fact, a remark is left out even when there is room, unless it is a step. */
const MIN_GAIN = 0.05;
/** The first report and the result frame the story, and give way only where it is crowded with facts. */
const TURNING_POINT_WEIGHT = 0.35;
/** Only this many of the weightiest statements compete for each place, which bounds the work in a long room. */
const CANDIDATES_PER_PLACE = 10;

/**
 * Every pinned statement, and others until `limit` messages are cited in all.
 * In order of importance: pins, the essentials, then whatever adds most to those already chosen.
 */
export function select(story: Story, limit: number): Statement[] {
  const selection = new Selection(story, limit);
  const byWeight = story.statements.toSorted((a, b) => selection.weightOf(b) - selection.weightOf(a));

  // A pin is somebody's decision, so it is never refused.
  for (const statement of byWeight.filter(isPinned)) selection.add(statement);
  // Nor is the last word on a LOT, once a pin has shown an earlier one.
  for (const statement of selection.chosen)
    for (const revision of story.revisions.get(statement) ?? [])
      if (!story.revisions.has(revision)) selection.add(revision);
  // Offering a pin again brings in its rebuttal.
  for (const statement of [...selection.chosen, ...essentialsOf(story, limit)]) selection.offer(statement);

  const candidates = byWeight
    .filter((one) => one === story.onset || !isQuestion(one))
    .slice(0, limit * CANDIDATES_PER_PLACE);
  for (let best = selection.bestOf(candidates); best; best = selection.bestOf(candidates))
    selection.offer(best);
  return [...selection.chosen];
}

/** It tells of something done or settled, in however few words, or answers a question about the work. */
function isStep({ signals, prompt }: Statement): boolean {
  const answersAboutTheWork =
    prompt !== null && weightOf(signalsOf(prompt.quote.replace(/[?？嗎吗]/g, ''))) > 0;
  return answersAboutTheWork || hasAny(signals, 'containment', 'done', 'resumed', 'disposition', 'denial');
}

class Selection {
  readonly chosen = new Set<Statement>();
  private readonly terms = new Set<string>();
  private readonly cited: Set<number>;
  private readonly turningPoints: Statement[];

  constructor(
    private readonly story: Story,
    private readonly limit: number,
  ) {
    this.cited = new Set(story.pins);
    this.turningPoints = turningPointsOf(story);
  }

  weightOf(statement: Statement): number {
    const least = this.turningPoints.includes(statement) ? TURNING_POINT_WEIGHT : 0;
    return Math.max(least, this.story.weights.get(statement) ?? 0);
  }

  /** Of those that still fit, the one that adds most for each place that it takes. */
  bestOf(candidates: readonly Statement[]): Statement | undefined {
    let best: Statement | undefined;
    let highest = 0;
    for (const statement of candidates) {
      if (this.chosen.has(statement) || !this.fits(statement)) continue;
      const gain = this.gainFrom(statement);
      const perPlace = gain / Math.max(1, this.placesFor(statement));
      if (perPlace > highest && (gain >= MIN_GAIN || isStep(statement) || this.showsTheCause(statement)))
        [best, highest] = [statement, perPlace];
    }
    return best;
  }

  offer(statement: Statement): void {
    if (this.fits(statement)) for (const member of this.groupOf(statement)) this.add(member);
  }

  add(statement: Statement): void {
    this.chosen.add(statement);
    for (const seq of seqsOf(statement)) this.cited.add(seq);
    for (const term of statement.terms) this.terms.add(term);
  }

  /** Damage to the part that the cause names is the evidence for it. */
  private showsTheCause({ signals, terms }: Statement): boolean {
    const { cause } = this.story;
    return cause !== undefined && signals.has('damage') && countShared(terms, cause.terms) > 1;
  }

  /** Its weight, less for the words and figures that are already told. */
  private gainFrom(statement: Statement): number {
    const { terms } = statement;
    const untold = terms.size === 0 ? 1 : 1 - countShared(terms, this.terms) / terms.size;
    return this.weightOf(statement) * Math.cbrt(untold);
  }

  private fits(statement: Statement): boolean {
    return this.cited.size + this.placesFor(statement) <= this.limit;
  }

  private placesFor(statement: Statement): number {
    const seqs = this.groupOf(statement).flatMap(seqsOf);
    return new Set(seqs.filter((seq) => !this.cited.has(seq))).size;
  }

  /** A claim is quoted only with what put it in doubt, a disposition with what changed it, and so on in turn. */
  private groupOf(statement: Statement): Statement[] {
    const { rebuttals, revisions } = this.story;
    const group = new Set([statement]);
    for (const member of group) {
      // Too large to fit already.
      if (group.size > this.limit) break;
      const changes = [member, member.prompt].flatMap((one) => (one && revisions.get(one)) ?? []);
      for (const next of [rebuttals.get(member), ...changes]) if (next) group.add(next);
    }
    return [...group];
  }
}
