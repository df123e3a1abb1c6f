import { LAPSE } from './cues/stance.js';
import { LONG_AGO, NOW } from './cues/time.js';

/** 上週裝的 in 上週裝的濾網換掉了: the date belongs to the thing, not to what is done with it. */
const DATES_A_THING = new RegExp(
  `(?:${LONG_AGO.source})[^ ]{0,8}的(?!时候|$)|(?<=[a-z] )(?<!(?:and|but|so|then|because) )(?:that|which|we|they|i) (?:[\\w-]{1,20} ){1,5}(?:${LONG_AGO.source})`,
  'g',
);

/**
 * Each folded clause of a sentence, less whatever was left undone or done long ago.
 * Only the rest can be an answer to the incident.
 */
export function presentPartsOf(clauses: readonly string[]): string[] {
  let inThePast = false;
  return clauses.map((whole) => {
    const clause = whole.replace(DATES_A_THING, '');
    const dated = clause.search(LONG_AGO);
    // A date at the head of a sentence holds for the clauses after it.
    const present = dated !== -1 || inThePast ? fromNow(clause.slice(Math.max(0, dated))) : clause;
    inThePast = (dated !== -1 || inThePast) && present === '';

    const lapse = present.search(LAPSE);
    return lapse === -1 ? present : `${beforeLapse(present, lapse)} ${fromNow(present.slice(lapse))}`.trim();
  });
}

function fromNow(text: string): string {
  const at = text.search(NOW);
  return at === -1 ? '' : text.slice(at);
}

/** What was done "and never" finished is part of the same mistake. */
function beforeLapse(clause: string, lapse: number): string {
  const before = clause.slice(0, lapse);
  return /(?:and|but|却|但) ?$/.test(before) ? '' : before;
}
