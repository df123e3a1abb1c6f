import { UNSEEN_SHARE } from '../text/terms.js';
import type { Candidate } from './candidates.js';
import type { Subject } from './subject.js';

/** BM25's k1 and b. */
const SATURATION = 0.9;
const LENGTH_EFFECT = 0.4;
/** As in BM25F, a term in a room's facts counts as this many in its talk. */
const FACT_COUNT = 2;
/** Rarity is judged as if there were this many more rooms without the term, so that a plant's first rooms can match. */
const PRIOR_ROOMS = 10;

/** A subject that weighs less, in the rarest terms, says too little for any room to match it fully. */
const LEAST_WEIGHT = 1.5;

/** The score that each kind of evidence gives by itself, at its fullest. */
const EVIDENCE = { text: 0.95, equipment: 0.3, lot: 0.4 };

/** Scores rooms against one subject. Rarity is counted in `sample`, which holds only what the reader may see. */
export class Scorer {
  private readonly worth = new Map<string, number>();
  private readonly roomsWith = new Map<string, number>();
  private readonly wholeWorth: number;
  private readonly averageLength: number;

  constructor(
    private readonly subject: Subject,
    sample: Candidate[],
  ) {
    for (const term of sample.flatMap(sharedTerms))
      this.roomsWith.set(term, (this.roomsWith.get(term) ?? 0) + 1);
    const rarity = (rooms: number): number => Math.log((sample.length + PRIOR_ROOMS + 1) / (rooms + 0.5));
    let wholeWorth = 0;
    for (const [term, weight] of subject.weights) {
      const rooms = this.roomsWith.get(term) ?? 0;
      const worth = weight * rarity(Math.max(rooms, 1));
      this.worth.set(term, worth);
      wholeWorth += rooms > 0 ? worth : worth * UNSEEN_SHARE;
    }
    this.wholeWorth = Math.max(wholeWorth, LEAST_WEIGHT * rarity(1));
    this.averageLength = sum(sample.map(({ term_count }) => term_count)) / sample.length || 1;
  }

  /** The terms of most worth, among those that at most `rooms` of the sample hold. */
  tellingTerms(limit: number, rooms: number): string[] {
    return [...this.worth]
      .filter(([term]) => (this.roomsWith.get(term) ?? 0) <= rooms)
      .sort(([, a], [, b]) => b - a)
      .slice(0, limit)
      .map(([term]) => term);
  }

  /** Each kind of evidence takes its share of the doubt that the others leave. */
  score(candidate: Candidate): number {
    const doubt =
      (1 - EVIDENCE.text * this.textMatch(candidate)) *
      (candidate.same_equipment ? 1 - EVIDENCE.equipment : 1) *
      (candidate.shared_lots.length > 0 ? 1 - EVIDENCE.lot : 1);
    return Math.round((1 - doubt) * 1000) / 1000;
  }

  /** The candidate's shared terms, each with what it is worth. */
  worthOfShared(candidate: Candidate): Map<string, number> {
    return new Map(sharedTerms(candidate).map((term) => [term, this.worth.get(term) ?? 0]));
  }

  /** BM25, as a share of what a room would get whose facts held every term. */
  private textMatch(candidate: Candidate): number {
    const { in_facts, in_talk, term_count } = candidate;
    const damping = SATURATION * (1 - LENGTH_EFFECT + (LENGTH_EFFECT * term_count) / this.averageLength);
    const gained = [...this.worthOfShared(candidate)].map(([term, worth]) => {
      const count = (in_facts.includes(term) ? FACT_COUNT : 0) + (in_talk.includes(term) ? 1 : 0);
      return (worth * count) / (count + damping);
    });
    const fullest = (this.wholeWorth * FACT_COUNT) / (FACT_COUNT + SATURATION);
    return Math.min(1, sum(gained) / fullest);
  }
}

function sharedTerms({ in_facts, in_talk }: Candidate): string[] {
  return [...new Set([...in_facts, ...in_talk])];
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
