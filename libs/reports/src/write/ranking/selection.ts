import { CODE } from './cues/incident.js';
import { clears, noiseFloorOf } from './noise-floor.js';
import { hasAny, type Signal, SIGNAL_WEIGHTS, type Signals } from './signals.js';
import { isPinned, isQuestion, seqsOf, type Statement } from './statement.js';
import { type Story, turningPointsOf } from './story.js';
import { countShared } from './text/terms.js';

/** A statement that adds less than this share of the noise floor is left out even when there is room for it. */
const MIN_GAIN_SHARE = 0.7;
/** Each pass lowers the bar by this factor. A fixed number of passes keeps the work linear. */
const BAR_STEP = 0.93;
const FIRST_BAR = 25;
/** The room is divided into this many stretches, and each quote makes its stretch less attractive. */
const STRETCHES = 6;
/** A signal counts half once this share of the quotes carries it. */
const SATURATION = 1 / 3;
/** A LOT or machine that the report has not yet named. */
const NEW_CODE_FACTOR = 1.2;
/** That a thing is now shut down or lost is news, even in words that the report has used. */
const MIN_NOVELTY_OF_A_STATE = 0.7;
const DISPOSITION_SHARE = 1 / 6;

/**
 * Every pinned statement, and others that come to at most `limit` messages with those they bring along.
 * In order of importance: pins, the story's turning points, then whatever adds most to those already chosen.
 */
export function select(story: Story, limit: number): Statement[] {
  const selection = new Selection(story, limit);
  const byWeight = story.statements.toSorted((a, b) => selection.weightOf(b) - selection.weightOf(a));

  const pins = byWeight.filter(isPinned);
  for (const statement of pins) selection.pin(statement);
  // Offering a pin again brings in its rebuttal.
  for (const statement of [...pins, ...turningPointsOf(story)]) selection.offer(statement);

  const floor = noiseFloorOf(story.statements);
  const candidates = byWeight.filter(
    (statement) => clears(floor, statement, story.weights) && !isQuestion(statement),
  );
  // Telling what became of one LOT but not of another would mislead.
  const dispositions = candidates.filter(({ signals }) => signals.has('disposition'));
  for (const statement of dispositions.slice(0, Math.floor(limit * DISPOSITION_SHARE)))
    selection.offer(statement);

  const lowestBar = floor * MIN_GAIN_SHARE;
  for (let bar = FIRST_BAR; bar >= lowestBar && !selection.isFull; bar *= BAR_STEP) {
    for (const statement of candidates) {
      if (selection.weightOf(statement) * NEW_CODE_FACTOR < bar) break;
      if (selection.gainFrom(statement) >= bar) selection.offer(statement);
    }
  }
  return [...selection.chosen];
}

class Selection {
  readonly chosen = new Set<Statement>();
  private readonly seqs = new Set<number>();
  private readonly terms = new Set<string>();
  private readonly signalCounts = new Map<Signal, number>();
  private readonly stretchCounts = new Map<number, number>();
  /** How many of `seqs` came with pins. */
  private free = 0;

  constructor(
    private readonly story: Story,
    private readonly limit: number,
  ) {}

  get isFull(): boolean {
    return this.seqs.size - this.free >= this.limit;
  }

  weightOf(statement: Statement): number {
    return this.story.weights.get(statement) ?? 0;
  }

  /** Its weight, less for words, kinds of fact and parts of the room that are already covered. */
  gainFrom(statement: Statement): number {
    const { terms, signals } = statement;
    if (this.chosen.has(statement)) return 0;
    const unseen = terms.size === 0 ? 1 : 1 - countShared(terms, this.terms) / terms.size;
    const novelty = Math.max(unseen, hasAny(signals, 'reached', 'grave') ? MIN_NOVELTY_OF_A_STATE : 0);
    const bringsCode = [...terms].some((term) => CODE.test(term) && !this.terms.has(term));
    const crowding = (this.stretchCounts.get(this.stretchOf(statement)) ?? 0) / this.limit;
    const weight = this.weightOf(statement) * (bringsCode ? NEW_CODE_FACTOR : 1);
    return (weight * Math.sqrt(novelty) * this.freshnessOf(signals)) / (1 + crowding);
  }

  /** Takes it only with its question and its rebuttal, since either may turn its sense around. */
  offer(statement: Statement): void {
    const rebuttal = this.story.rebuttals.get(statement);
    const group = rebuttal ? [statement, rebuttal] : [statement];
    const added = new Set(group.flatMap(seqsOf).filter((seq) => !this.seqs.has(seq)));
    if (this.seqs.size - this.free + added.size <= this.limit) for (const member of group) this.add(member);
  }

  /** A pin is somebody's decision, so it takes no place from the others and is never refused. */
  pin(statement: Statement): void {
    this.free += seqsOf(statement).filter((seq) => !this.seqs.has(seq)).length;
    this.add(statement);
  }

  /** From 1, when no chosen statement does the job that these signals do, down towards 0. */
  private freshnessOf(signals: Signals): number {
    let [fresh, total] = [1, 1];
    for (const signal of signals) {
      const share = (this.signalCounts.get(signal) ?? 0) / this.limit;
      fresh += SIGNAL_WEIGHTS[signal] / (1 + share / SATURATION);
      total += SIGNAL_WEIGHTS[signal];
    }
    return fresh / total;
  }

  private add(statement: Statement): void {
    if (this.chosen.has(statement)) return;
    this.chosen.add(statement);
    for (const seq of seqsOf(statement)) this.seqs.add(seq);
    for (const term of statement.terms) this.terms.add(term);
    for (const signal of statement.signals) increment(this.signalCounts, signal);
    increment(this.stretchCounts, this.stretchOf(statement));
  }

  private stretchOf({ message }: Statement): number {
    const first = this.story.statements[0]?.message.seq ?? 0;
    const last = this.story.statements.at(-1)?.message.seq ?? 0;
    return Math.floor(((message.seq - first) / (last - first + 1)) * STRETCHES);
  }
}

function increment<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}
