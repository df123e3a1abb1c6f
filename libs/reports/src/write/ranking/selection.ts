import { CODE } from './cues/incident.js';
import { type Signal, SIGNAL_WEIGHTS, type Signals } from './signals.js';
import type { Statement } from './statements.js';
import { type Story, turningPointsOf } from './story.js';
import { countShared } from './text/terms.js';
import { noiseFloorOf } from './weights.js';

/** A statement that adds less than this is left out even when there is room for it. */
const MIN_GAIN = 1.5;
/** Each pass lowers the bar by this factor. A fixed number of passes keeps the work linear. */
const BAR_STEP = 0.93;
const FIRST_BAR = 25;
/** The room is divided into this many stretches, and each quote makes its stretch less attractive. */
const STRETCHES = 6;
/** A signal counts half once this share of the quotes carries it. */
const SATURATION = 1 / 3;
/** A LOT or machine that the report has not yet named. */
const NEW_CODE_FACTOR = 1.2;
const DISPOSITION_SHARE = 1 / 6;

/**
 * Statements that come to at most `limit` messages, counting those they bring with them, in the room's order.
 * Pins come first, then the story's turning points, then whatever adds most to those already chosen.
 */
export function select(story: Story, limit: number): Statement[] {
  const selection = new Selection(story, limit);
  const byWeight = story.statements.toSorted((a, b) => selection.weightOf(b) - selection.weightOf(a));

  for (const statement of byWeight) if (statement.message.pinned) selection.insistOn(statement);
  for (const statement of turningPointsOf(story)) selection.offer(statement);

  const floor = noiseFloorOf(story.statements.length);
  const candidates = byWeight.filter((statement) => selection.weightOf(statement) >= floor);
  // Telling what became of one LOT but not of another would mislead.
  const dispositions = candidates.filter(({ signals }) => signals.has('disposition'));
  for (const statement of dispositions.slice(0, Math.floor(limit * DISPOSITION_SHARE)))
    selection.offer(statement);

  for (let bar = FIRST_BAR; bar >= MIN_GAIN && !selection.isFull; bar *= BAR_STEP) {
    for (const statement of candidates) {
      if (selection.weightOf(statement) * NEW_CODE_FACTOR < bar) break;
      if (selection.gainFrom(statement) >= bar) selection.offer(statement);
    }
  }
  return story.statements.filter((statement) => selection.has(statement));
}

class Selection {
  private readonly chosen = new Set<Statement>();
  private readonly seqs = new Set<number>();
  private readonly terms = new Set<string>();
  private readonly signalCounts = new Map<Signal, number>();
  private readonly stretchCounts = new Map<number, number>();

  constructor(
    private readonly story: Story,
    private readonly limit: number,
  ) {}

  get isFull(): boolean {
    return this.seqs.size >= this.limit;
  }

  has(statement: Statement): boolean {
    return this.chosen.has(statement);
  }

  weightOf(statement: Statement): number {
    return this.story.weights.get(statement) ?? 0;
  }

  /** Its weight, less for words, kinds of fact and parts of the room that are already covered. */
  gainFrom(statement: Statement): number {
    const { terms, signals } = statement;
    if (this.has(statement)) return 0;
    const novelty = terms.size === 0 ? 1 : 1 - countShared(terms, this.terms) / terms.size;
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
    if (this.seqs.size + added.size <= this.limit) for (const member of group) this.add(member);
  }

  /** A pin is somebody's decision, so it is kept even when what goes with it does not fit. */
  insistOn(statement: Statement): void {
    this.offer(statement);
    if (!this.has(statement) && this.seqs.size + seqsOf(statement).length <= this.limit) this.add(statement);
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
    if (this.has(statement)) return;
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

export function seqsOf({ prompt, message }: Statement): number[] {
  return prompt ? [prompt.message.seq, message.seq] : [message.seq];
}

function increment<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}
