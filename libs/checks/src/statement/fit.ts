import { type Evidence, gives } from '../room/evidence.js';
import type { Room } from '../room/room.js';
import type { Token } from '../text/wording.js';
import type { Value } from '../values/value.js';
import type { Claim, Clause } from './claim.js';

/** The least fit at which a message can be said to bear on a clause. */
export const RELATED = 0.4;
/** The least at which it can be said, with nothing else to go by, to be where the clause comes from. */
export const CONVINCING = 0.9;

/** How far a value in common shows that a clause comes from a message. Many messages share a sender or a date. */
const VALUE_WEIGHTS: Record<Value['kind'], number> = {
  quantity: 1,
  time: 1,
  code: 0.6,
  label: 0.4,
  person: 0.5,
  date: 0.1,
};

/** An answer is about its question, though less surely than the question is. */
const BORROWED = 0.7;

interface Match {
  wording: number;
  given: Value[];
}

/** Measures how much of a statement a message accounts for. The unit is one word that is rare in the room. */
export class Fit {
  private readonly matches = new Map<Clause, Map<Evidence, Match>>();

  constructor(
    readonly room: Room,
    readonly claim: Claim,
  ) {}

  /** By words alone, and only beyond what `others` account for. */
  wording(tokens: readonly Token[], evidence: Evidence, others: readonly Evidence[] = []): number {
    let sum = 0;
    for (const token of tokens) {
      const own = this.accountedFor(token, evidence);
      if (own > 0)
        sum += own - Math.min(own, Math.max(0, ...others.map((other) => this.accountedFor(token, other))));
    }
    return sum;
  }

  /** By words and values. A value that is in question cannot vouch for itself, so it is left out. */
  overall(clause: Clause, evidence: Evidence, inQuestion?: Value): number {
    const { wording, given } = this.matchOf(clause, evidence);
    return given.reduce(
      (sum, value) => (value === inQuestion ? sum : sum + VALUE_WEIGHTS[value.kind]),
      wording,
    );
  }

  /** Whether the clause comes from this message, as much as from any of them. */
  isMain(clause: Clause, evidence: Evidence, all: readonly Evidence[]): boolean {
    const own = this.overall(clause, evidence);
    return own >= RELATED && all.every((other) => own >= 0.7 * this.overall(clause, other));
  }

  /** No clause plainly comes from it. */
  isIdle(evidence: Evidence, all: readonly Evidence[]): boolean {
    return !this.claim.clauses.some(
      (clause) => this.overall(clause, evidence) >= CONVINCING && this.isMain(clause, evidence, all),
    );
  }

  /** It bears on no clause. */
  isUnrelated(evidence: Evidence): boolean {
    return this.claim.clauses.every((clause) => this.overall(clause, evidence) < RELATED);
  }

  private matchOf(clause: Clause, evidence: Evidence): Match {
    const known = this.matches.get(clause) ?? new Map<Evidence, Match>();
    const { heading, values } = this.claim;
    const match = known.get(evidence) ?? {
      wording: this.wording(clause.tokens, evidence),
      given: (clause === heading ? values : [...heading.values, ...clause.values]).filter((value) =>
        gives(evidence, value),
      ),
    };
    this.matches.set(clause, known.set(evidence, match));
    return match;
  }

  private accountedFor({ size, terms }: Token, evidence: Evidence): number {
    let best = 0;
    for (const [term, strength] of terms) {
      const share = evidence.terms.has(term) ? 1 : evidence.context?.has(term) ? BORROWED : 0;
      if (share > 0) best = Math.max(best, share * strength * this.room.rarityOf(term));
    }
    return best * size;
  }
}
