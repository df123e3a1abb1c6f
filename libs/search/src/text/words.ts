import { fold } from './fold.js';

/** Where letters meet digits, people put a dash or none. Between digits it counts: A2312-07 is not A23120-7. */
const JOINT = /(?<=[a-z])-?(?=\d)|(?<=\d)-?(?=[a-z])/i;

/** The folded words of a query. */
export function wordsOf(query: string): string[] {
  return [...new Set(fold(query).split(' '))].filter(Boolean);
}

/** What every spelling of a word holds: `wb` and `07`, for WB07 and for WB-07. */
export function partsOf(word: string): string[] {
  return word.split(JOINT);
}

/** A regular expression for every spelling of a word, which JavaScript and PostgreSQL read alike. */
export function patternOf(word: string): string {
  return partsOf(word)
    .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('-?');
}
