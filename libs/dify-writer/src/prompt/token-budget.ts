import type { Language, Localised } from '#libs/contracts';
import { LABELS } from './labels.js';

/** A line of a prompt, and the message at which it stands. */
export interface SeqLine {
  seq: number;
  line: string;
}

const CLIP_MARK: Localised = { 'zh-TW': '…（後略）', en: '… (clipped)' };

/** What LOT numbers, part numbers and measurements are made of, in either width. */
const VALUE_CHARACTER = /[\w.,:/%+\-\uff0d-\uff19\uff21-\uff3a\uff41-\uff5a]/;

/** Costs are kept in thirds of a token, so that they add up exactly. */
function thirdsOf(codeUnit: number): number {
  if (codeUnit > 0x7f) return 6;
  const isProse = codeUnit === 0x20 || (codeUnit >= 0x61 && codeUnit <= 0x7a);
  return isProse ? 1 : 3;
}

/**
 * The app's tokeniser is unknown, so this errs high: two tokens for a Chinese character, four for an emoji,
 * one for a digit, capital or mark, and a third for a small letter or space.
 */
export function estimateTokens(text: string): number {
  let thirds = 0;
  for (let index = 0; index < text.length; index++) thirds += thirdsOf(text.charCodeAt(index));
  return Math.ceil(thirds / 3);
}

/** With its line break. */
export function lineTokens(line: string): number {
  return estimateTokens(line) + 1;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

export function tokensOf(lines: readonly string[]): number {
  return sum(lines.map(lineTokens));
}

export function tokensOfAll(lines: readonly SeqLine[]): number {
  return tokensOf(lines.map(({ line }) => line));
}

/** Shortens text to `maxTokens`. */
export function clip(text: string, maxTokens: number, language: Language): string {
  if (estimateTokens(text) <= maxTokens) return text;
  let thirdsLeft = (maxTokens - estimateTokens(CLIP_MARK[language])) * 3;
  if (thirdsLeft < 0) return '';

  let end = 0;
  while ((thirdsLeft -= thirdsOf(text.charCodeAt(end))) >= 0) end++;
  return text.slice(0, safeCut(text, end)) + CLIP_MARK[language];
}

/** The last place up to `index` that is not inside a character, number or code: half a LOT is another LOT. */
export function safeCut(text: string, index: number): number {
  let cut = index;
  while (cut > 0 && VALUE_CHARACTER.test(text.charAt(cut)) && VALUE_CHARACTER.test(text.charAt(cut - 1)))
    cut--;
  return /[\ud800-\udbff]/.test(text.charAt(cut - 1)) ? cut - 1 : cut;
}

/** The highest cap on every size that keeps their total in the budget: small items stay whole, large ones share. */
export function fairCap(sizes: readonly number[], budget: number): number {
  let left = budget;
  for (const [index, size] of sizes.toSorted((a, b) => a - b).entries()) {
    const share = Math.floor(left / (sizes.length - index));
    if (size > share) return share;
    left -= size;
  }
  return Infinity;
}

/** A line clipped shorter than this says too little: fewer lines serve better. */
export const MIN_LINE_TOKENS = 150;

export function fitsReadably(lines: readonly string[], budget: number): boolean {
  return fairCap(lines.map(lineTokens), budget) >= MIN_LINE_TOKENS;
}

/** Clips the longest lines until all fit the budget. */
export function clipLines(lines: readonly string[], budget: number, language: Language): string[] {
  const cap = fairCap(lines.map(lineTokens), budget);
  return lines.map((line) => clip(line, cap - 1, language)).filter((line) => line !== '');
}

/** Like `clipLines`, but leaves out the end of a list that is too long to be read, and says so. */
export function fitList(lines: readonly string[], budget: number, language: Language): string[] {
  const { aside, notListed } = LABELS[language];
  let kept = lines;
  for (let count = lines.length; count > 1 && !fitsReadably(kept, budget);) {
    count = Math.floor(count * 0.9);
    kept = [...lines.slice(0, count), aside(notListed(lines.length - count))];
  }
  return clipLines(kept, budget, language);
}
