import { fold } from '../text/fold.js';
import { termsIn, UNSEEN_SHARE } from '../text/terms.js';
import { readQuestion } from './read-question.js';

/** For each text, the share of the question that it holds, from 0 to 1. A rare term counts for more. */
export function rankTexts(question: string, texts: string[]): number[] {
  const held = texts.map((text) => new Set(termsIn(fold(text)).map(({ term }) => term)));
  const terms = readQuestion(question).terms.map((term) => {
    const holders = held.filter((own) => own.has(term)).length;
    const rarity = Math.log(1 + texts.length / Math.max(holders, 1));
    return { term, worth: holders > 0 ? rarity : rarity * UNSEEN_SHARE };
  });
  const worthOf = (some: typeof terms): number => some.reduce((total, { worth }) => total + worth, 0);
  const whole = worthOf(terms) || 1;
  return held.map(
    (own) => Math.round((worthOf(terms.filter(({ term }) => own.has(term))) / whole) * 1000) / 1000,
  );
}
