import { foldWithOrigins, type Span } from '../text/fold.js';
import { termsIn } from '../text/terms.js';

const WORDS_SHOWN = 5;
const LONGEST_WORD = 24;

interface Phrase extends Span {
  terms: Set<string>;
  worth: number;
}

/** Gives terms as `text` wrote them, the most telling first, with overlapping pairs made words again. */
export function wordingIn(text: string): (worthOfTerms: ReadonlyMap<string, number>) => string[] {
  const { folded, originOf } = foldWithOrigins(text);
  const terms = termsIn(folded);

  return (worthOfTerms) => {
    const phrases: Phrase[] = [];
    for (const { term, start, end } of terms) {
      const worth = worthOfTerms.get(term);
      if (worth === undefined) continue;
      const last = phrases.at(-1);
      if (last && start < last.end) {
        Object.assign(last, { end, terms: last.terms.add(term), worth: last.worth + worth });
      } else {
        phrases.push({ start, end, terms: new Set([term]), worth });
      }
    }

    const said = new Set<string>();
    const words: string[] = [];
    for (const phrase of phrases.sort((a, b) => b.worth - a.worth)) {
      if ([...phrase.terms].some((term) => said.has(term))) continue;
      for (const term of phrase.terms) said.add(term);
      const { start, end } = originOf(phrase);
      words.push(Array.from(text.slice(start, end)).slice(0, LONGEST_WORD).join(''));
    }
    return words.slice(0, WORDS_SHOWN);
  };
}
