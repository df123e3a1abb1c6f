import { fold } from '../text/fold.js';
import { commonestTerms } from '../text/terms.js';

export interface Question {
  terms: string[];
  /** LOTs, error codes, machines and incident numbers, folded. */
  codes: string[];
}

/** A chatbot may pass on a whole pasted log. */
const LENGTH_READ = 2000;
const MOST = { terms: 40, codes: 3 };

/** How people ask, which says nothing of what they ask about. */
const ASKING = new RegExp(
  fold('上一?次|以前|之前|過去|曾經|出過|發生過?|解決|如何|為何|為什麼|怎樣|是否|事件|類似|哪些|幫我|告訴') +
    '|\\b(?:how|why|which|who|fix(?:ed)?|solved?|resolved?|last|time|before|ever|happen(?:ed)?|incidents?|similar|tell|find)\\b',
  'g',
);

/** Letters and digits together, or a long number. */
const CODE = /(?<![a-z\d])(?=[a-z\d-]*\d)(?=[\d-]*[a-z]|\d{4})[a-z\d]+(?:-[a-z\d]+)*/g;

export function readQuestion(text: string): Question {
  const folded = fold(text.slice(0, LENGTH_READ)).replace(ASKING, ' ');
  const codes = new Set(folded.match(CODE));
  return { terms: commonestTerms(folded, MOST.terms), codes: [...codes].slice(0, MOST.codes) };
}
