import { toSimplified } from '#libs/chinese';
import type { Terms } from '../incident/incident.js';

function normalise(text: string): string {
  return toSimplified(text.normalize('NFKC').toLowerCase()).replace(/(?<=\d),(?=\d{3}(?!\d))/g, '');
}

/** Chat is full of stray ！ and ？, so only a full stop or a new line ends a sentence. */
export function sentencesOf(text: string): string[] {
  return text.split(/[。\n]|(?<=\.)\s+(?=\p{Lu})/u).filter((sentence) => sentence.trim() !== '');
}

export function meets(sentence: string, terms: Terms): boolean {
  const text = normalise(sentence);
  return terms.every((alternatives) => alternatives.some((term) => patternOf(term).test(text)));
}

/**
 * Spaces and hyphens do not count, except between digits. A number matches whole, so 45 is not in 145, 4.5, 45.2
 * or 10:45. A Latin word matches from its start, so "replac" finds "replaced" and "ok" is not in "broke".
 */
function patternOf(term: string): RegExp {
  const text = normalise(term);
  const pieces = text.match(/\d+(?:\.\d+)?|[^\s-]/gu) ?? [];
  const body = pieces.map((piece) => (/^\d/.test(piece) ? wholeNumber(piece) : escape(piece)));
  const wordStart = /^[a-z]/.test(text) ? '(?<![a-z])' : '';
  const notMinutes = /^\d/.test(text) ? String.raw`(?<!\d:)` : '';
  const notHours = /\d$/.test(text) ? String.raw`(?!:\d)` : '';
  return new RegExp(wordStart + notMinutes + body.join(String.raw`[\s-]*`) + notHours, 'u');
}

function wholeNumber(digits: string): string {
  return String.raw`(?<!\d\.?)${escape(digits)}(?!\.?\d)`;
}

function escape(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, String.raw`\$&`);
}
