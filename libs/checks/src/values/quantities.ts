import { pattern } from '../text/patterns.js';
import { amountOf, NUMERAL, NUMERAL_START, tidy } from './numerals.js';
import type { Found, Scanner } from './scanner.js';
import { isCount, secondMeaningOf, UNIT, unitOf } from './units.js';
import type { Quantity, Span, Value } from './value.js';

const SHARE = pattern`(?<whole>百|千|${NUMERAL_START}${NUMERAL})分之(?<part>${NUMERAL})`;
const HALVES = pattern`
  (?:${NUMERAL_START}(?<whole>${NUMERAL})(?: ?个| and a ))?(?:半个?|\bhalf(?: an?)?[ -])(?<unit>小时|钟头|天|年|hours?|days?)`;
const QUANTITY = pattern`
  (?<sign>(?<![a-z\d%°)\ufffc]|\d )-|零下 ?|(?<!正)负 ?|\bminus )?
  (?<numeral>${NUMERAL})(?<thousands>k(?![a-zω]))?
  (?:(?:[多余]| (?:more|further|extra|full) |[ -])? ?(?<unit>${UNIT})
  (?:(?<half>半(?!成品))|(?<=[米成吨]|公[斤尺分])(?<tenths>[1-9一二三四五六七八九])(?![\p{L}\d.:/%°-]| ${UNIT}))?)?`;

/** Words that give an amount without a numeral. */
const UNSPOKEN: [RegExp, amount: number, unit: string][] = [
  [/\bonce\b/g, 1, 'times'],
  [/\bboth\b|双|俩/g, 2, ''],
  [/一刻钟|\bquarter of an hour\b/g, 15, 'min'],
  [/\ban hour\b/g, 1, 'hour'],
  [/一半|\bhalf\b/g, 50, '%'],
  [/全[检数部检选]|百分百|\b(?:all|every|full)\b/g, 100, '%'],
  [/[没无未]|全[数部过]|都(?:ok|过|正常|合格)|\b(?:no|none|nothing|all|clean)\b/g, 0, ''],
];

const FALLING = /(?:[降少低掉跌减短]了?约?|\b(?:down|dropped|fell|short|under|low)(?: by)?) ?$/;
const PLURAL =
  /^(?: (?!(?:and|or|to|on|in|at|of|for|with|from|after|before|against|across|was|is)\b)[a-z-]{3,}){1,2}(?<![siu]s|\b(?:was|has))(?<=s)\b/;
const RANGE_LINK = /^ ?(?:[-~/x×*±]|到|至|to|and|or) ?$/;
/** Chinese words that are spelt like an amount and a unit. */
const IDIOM = /^(?:十分|二次|二度|四周|四处|两处|三件套)$/;

export function readQuantities(scanner: Scanner): void {
  scanner.take(SHARE, (found) => [share(found)]);
  scanner.take(HALVES, ({ start, end, groups: { whole = '0', unit = '' } }) => [
    { kind: 'quantity', start, end, amount: amountOf(whole) + 0.5, unit: unitOf(unit) },
  ]);

  const first = scanner.values.length;
  scanner.take(QUANTITY, (found) => quantitiesIn(found, scanner));
  const written = scanner.values.splice(first).filter((value) => value.kind === 'quantity');
  for (const value of joined(written, scanner.folded.text)) scanner.values.push(value);

  scanner.take(/\btwice\b/g, (found) => [bareNumber(2, found)]);
  for (const [words, amount, unit] of UNSPOKEN)
    scanner.take(words, ({ start, end }) => [
      { kind: 'quantity', start, end, amount, unit: unitOf(unit), doubtful: true },
    ]);
}

export function bareNumber(amount: number, { start, end }: Span): Quantity {
  return { kind: 'quantity', start, end, amount, unit: null };
}

function share(found: Found): Value {
  const { whole = '', part = '' } = found.groups;
  const [over, under] = [amountOf(part), amountOf(whole)];
  const percentage = { ...bareNumber(tidy((100 * over) / under), found), unit: unitOf('%') };
  return under === 100
    ? percentage
    : { ...percentage, otherwise: [over, under].map((n) => bareNumber(n, found)) };
}

function quantitiesIn(found: Found, { folded }: Scanner): Quantity[] {
  const { start, before, text, groups } = found;
  const { sign, numeral = '', thousands, half, tenths = '0' } = groups;
  // In "12 a day" the a is no ampere.
  const isArticle = text.endsWith(' a') && !folded.isCapital(found.end - 1);
  const [unit, end] = isArticle ? [null, found.end - 2] : [unitOf(groups.unit ?? ''), found.end];
  const size = amountOf(numeral) * (thousands ? 1000 : 1) + (half ? 0.5 : amountOf(tenths) / 10);
  if (Number.isNaN(size))
    return numeral
      .split(/[a-z]/.test(numeral) ? /[ -]/ : '')
      .map((one) => ({ ...bareNumber(amountOf(one), found), unit, doubtful: true }));

  const second = secondMeaningOf(groups.unit ?? '');
  const isSpelt = !/\d/.test(numeral);
  const isArticleLike = size <= 1 && Number.isInteger(size) && !/小时|分钟|公斤|hour|minute/.test(text);
  const isWordLike = unit ? IDIOM.test(text) : /^\p{sc=Han}$/u.test(numeral);
  return [
    {
      kind: 'quantity',
      start,
      end,
      amount: tidy(sign ? -size : size),
      unit,
      falling: FALLING.test(before),
      counts: !unit && PLURAL.test(found.after),
      digits: /^\d+$/.test(numeral) ? numeral : undefined,
      prefix: /([a-z]+)[ .]?$/.exec(before)?.[1],
      suffix: unit ? undefined : /^ ([a-z]{2,})/.exec(found.after)?.[1],
      doubtful: isSpelt && (isArticleLike || isWordLike),
      // 4720F may be short for BR-4720F.
      otherwise: /^\d{3,}[a-z]$/.test(text)
        ? [{ kind: 'code', start, end, runs: [numeral, text.slice(-1)] }]
        : second && [{ kind: 'quantity', start, end, amount: size, unit: second }],
    },
  ];
}

/** 20–25 g gives both ends the unit, and 1 小時 20 分 is one duration. */
function joined(quantities: Quantity[], text: string): Quantity[] {
  const result: Quantity[] = [];
  for (const next of quantities) {
    const last = result.at(-1);
    const link = last ? text.slice(last.end, next.start) : '';
    if (last && isLongerDuration(last, next) && /^ ?(?:又|and)? ?$/.test(link)) {
      const seconds = inBaseUnit(last) + inBaseUnit(next);
      const span = { start: last.start, end: next.end };
      result.splice(-1, 1, { ...bareNumber(seconds, span), unit: unitOf('s'), otherwise: [last, next] });
      continue;
    }
    if (last?.unit === null && next.unit && !isCount(next.unit) && RANGE_LINK.test(link))
      last.unit = next.unit;
    result.push(next);
  }
  return result;
}

function isLongerDuration({ unit: a }: Quantity, { unit: b }: Quantity): boolean {
  return a?.dimension === 'duration' && b?.dimension === 'duration' && a.size > b.size;
}

export function hasLeadingZero({ digits = '' }: Quantity): boolean {
  return /^0\d/.test(digits);
}

export function inBaseUnit({ amount, unit }: Quantity): number {
  return tidy(amount * (unit?.size ?? 1));
}
