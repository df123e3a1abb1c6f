import { anyOf, listOf } from '../text/patterns.js';

const HAN_DIGITS = new Map([
  ...Array.from('零一二三四五六七八九', (one, n) => [one, n] as const),
  ['〇', 0],
  ['两', 2],
]);
const HAN_POWERS = new Map(Object.entries({ 十: 10, 百: 100, 千: 1e3, 万: 1e4, 亿: 1e8 }));

const SMALL_WORDS = listOf(`zero one two three four five six seven eight nine ten eleven twelve thirteen
  fourteen fifteen sixteen seventeen eighteen nineteen`);
const TENS_WORDS = listOf('twenty thirty forty fifty sixty seventy eighty ninety');
const WORD_POWERS = new Map(Object.entries({ dozen: 12, hundred: 100, thousand: 1e3, million: 1e6 }));

const ARABIC = String.raw`(?:\d{1,3}(?:,\d{3}){1,4}(?!\d)|\d+)(?:\.\d+)?|(?<![a-z\d.])\.\d+`;
const HAN_DIGIT = '[零〇一二两三四五六七八九]';
const WORD = anyOf([...SMALL_WORDS, ...TENS_WORDS]);
const POWER = anyOf(WORD_POWERS.keys());

/** A whole number up to 99, as an hour, a month or a machine has. */
export const SMALL_NUMERAL = String.raw`(?:\d{1,2}|[二三四五六七八九]?十[一二三四五六七八九]?|零?${HAN_DIGIT})`;
/** Goes before a numeral, so that it is not the end of a longer one. */
export const NUMERAL_START = String.raw`(?<![\d零〇一二两三四五六七八九十百千万]|\d\.)`;

/** 9,600, 3.5萬, 1萬2, 九千六, 三點五, twenty-five, 2 million */
export const NUMERAL = `(?:${[
  String.raw`(?:${ARABIC})(?: ?[百千]?[万亿](?:\d{1,4}(?![\d.])千?|${HAN_DIGIT}千?)?| ?千(?![克瓦帕米卡分])(?:\d(?![\d.])百?)?| ${POWER}\b)?`,
  `(?:${HAN_DIGIT}|十)(?:${HAN_DIGIT}|[十百万亿]|千(?![克瓦帕])){0,15}(?:点${HAN_DIGIT}{1,4}万?)?`,
  String.raw`\b(?:${WORD}|a ${POWER})\b(?:(?:[ -]|(?<=hundred|thousand) and )(?:${WORD}|${POWER})\b){0,8}`,
].join('|')})`;

/** The amount that a match of `NUMERAL` spells, or NaN for the likes of 兩三. */
export function amountOf(numeral: string): number {
  const amount = /[a-z]/.test(numeral) ? fromWords(numeral) : fromCharacters(numeral.replace(/[, ]/g, ''));
  return tidy(amount);
}

/** Without the noise of binary fractions, so that 1.1萬 equals 11,000. */
export function tidy(amount: number): number {
  return Number.isInteger(amount) ? amount : Number(amount.toPrecision(13));
}

function fromWords(numeral: string): number {
  let [total, group] = [0, 0];
  for (const word of numeral.replaceAll(',', '').split(/[ -]/)) {
    const power = WORD_POWERS.get(word);
    if (power === undefined) {
      const next = wordAmount(word);
      // "two three" is two numbers.
      if (next > 0 && group % (next < 10 ? 10 : 100) !== 0) return NaN;
      group += next;
    } else if (power < 1000) group = (group || 1) * power;
    else [total, group] = [total + (group || 1) * power, 0];
  }
  return total + group;
}

function wordAmount(word: string): number {
  if (SMALL_WORDS.includes(word)) return SMALL_WORDS.indexOf(word);
  return TENS_WORDS.includes(word) ? (TENS_WORDS.indexOf(word) + 2) * 10 : Number(word) || 0;
}

function fromCharacters(numeral: string): number {
  const [whole = '', decimals] = numeral.split('点');
  if (decimals !== undefined) return fromCharacters(`${fromCharacters(whole)}.${inDigits(decimals)}`);
  // 二四五 is read digit by digit, but 兩三 is a guess.
  if (!/[十百千万亿]/.test(whole)) return /^[^\d零〇.]{2}$/.test(whole) ? NaN : Number(inDigits(whole));

  let [total, group, pending, lastPower] = [0, 0, '', 1];
  for (const character of inDigits(whole)) {
    const power = HAN_POWERS.get(character);
    if (power === undefined) {
      pending += character;
      continue;
    }
    if (power < 1e4) group += Number(pending || 1) * power;
    else [total, group] = [total + (group + Number(pending)) * power, 0];
    [pending, lastPower] = ['', power];
  }
  // A last digit with no 零 before it takes the next place down: 九千六 is 9,600.
  return total + group + Number(pending) * (pending.length === 1 ? lastPower / 10 : 1);
}

function inDigits(numeral: string): string {
  return Array.from(numeral, (character) => HAN_DIGITS.get(character) ?? character).join('');
}
