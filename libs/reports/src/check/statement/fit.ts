import { type Evidence, gives } from '../room/evidence.js';
import type { Room } from '../room/room.js';
import type { Token } from '../text/wording.js';
import type { Value } from '../values/value.js';
import type { Claim, Clause } from './claim.js';

/** In words: how far a value in common shows that a clause comes from a message. Many share a sender or a date. */
const VALUE_WEIGHTS: Record<Value['kind'], number> = {
  quantity: 1,
  time: 1,
  code: 0.6,
  label: 0.4,
  person: 0.5,
  date: 0,
};

/** Measures how much of a statement a message accounts for. The unit is one word that is rare in the room. */
export class Fit {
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
        sum +=
          own -
          Math.min(
            own,
            others.reduce((most, other) => Math.max(most, this.accountedFor(token, other)), 0),
          );
    }
    return sum;
  }

  /** By words and values. A value that is in question cannot vouch for itself, so it is left out. */
  overall(clause: Clause, evidence: Evidence, inQuestion?: Value): number {
    return [...this.claim.when, ...clause.values]
      .filter((value) => value !== inQuestion && gives(evidence, value))
      .reduce((sum, { kind }) => sum + VALUE_WEIGHTS[kind], this.wording(clause.tokens, evidence));
  }

  private accountedFor({ size, terms }: Token, evidence: Evidence): number {
    let best = 0;
    for (const [term, strength] of terms)
      if (evidence.terms.has(term)) best = Math.max(best, strength * this.room.rarityOf(term));
    return best * size;
  }
}
