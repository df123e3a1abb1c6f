import { toSimplified } from '#libs/chinese';
import { fold } from './fold.js';

const FUNCTION_CHARACTERS = new RegExp(
  toSimplified('[的了是在我你他們這那有也都就還嗎呢吧啊喔和跟把被很已先再請沒不]'),
  'g',
);

const FUNCTION_WORDS = new Set(
  `the and are was were for with that this have has had you your our not but can will from they its there then than
   what when just now all any out get got going like want about been did does into some would okay right see one`.split(
    /\s+/,
  ),
);

/** The words, numbers and codes of a text. Chinese has no spaces, so pairs of characters stand in for its words. */
export function termsOf(text: string): Set<string> {
  const terms = new Set<string>();
  const content = fold(text)
    .replace(/@\S+|'[a-z]+/g, ' ')
    .replace(FUNCTION_CHARACTERS, ' ');
  for (const [run] of content.matchAll(/\p{sc=Han}+|[a-z\d]+(?:[-.,:][a-z\d]+)*/gu)) {
    if (/^\p{sc=Han}/u.test(run)) {
      for (let start = 0; start + 2 <= run.length; start++) terms.add(run.slice(start, start + 2));
    } else if (/\d/.test(run)) {
      terms.add(run);
    } else if (run.length > 2 && !FUNCTION_WORDS.has(run)) {
      terms.add(run.replace(/(?<=.{3})(?:ing|ed|es|s|e)$/, ''));
    }
  }
  return terms;
}

/** The terms that are neither numbers nor codes. */
export function wordsIn(terms: Iterable<string>): string[] {
  return [...terms].filter((term) => !/\d/.test(term));
}

export function figuresIn(terms: Iterable<string>): string[] {
  return [...terms].filter((term) => /\d/.test(term));
}

export function countShared(terms: ReadonlySet<string>, others: { has(term: string): boolean }): number {
  let count = 0;
  for (const term of terms) if (others.has(term)) count++;
  return count;
}
