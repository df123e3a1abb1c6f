import fc from 'fast-check';
import { amountOf, NUMERAL } from './numerals.js';

const WHOLE = new RegExp(`^${NUMERAL}$`, 'u');

/** Written as in a cheque, without the parser's help. */
function inChinese(amount: number): string {
  const group = (part: number) =>
    [...String(part).padStart(4, '0')]
      .map((digit, place) =>
        digit === '0' ? '零' : '零一二三四五六七八九'[Number(digit)]! + ['千', '百', '十', ''][place]!,
      )
      .join('')
      .replace(/零+$/, '');
  const [high, low] = [Math.floor(amount / 1e4), amount % 1e4];
  return `${high > 0 ? `${group(high)}万` : ''}${group(low)}`.replace(/零+/g, '零').replace(/^零/, '');
}

function inEnglish(amount: number): string {
  const small =
    'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
      ' ',
    );
  const tens = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
  const rest = (link: string, power: number) =>
    amount % power === 0 ? '' : link + inEnglish(amount % power);
  if (amount < 20) return small[amount]!;
  if (amount < 100) return tens[Math.floor(amount / 10) - 2]! + rest('-', 10);
  if (amount < 1000) return `${small[Math.floor(amount / 100)]} hundred${rest(' and ', 100)}`;
  return `${inEnglish(Math.floor(amount / 1000))} thousand${rest(' ', 1000)}`;
}

describe('numerals', () => {
  it.each([
    ['Chinese', inChinese, 99_999_999],
    ['English', inEnglish, 99_999],
    ['digits with separators', (amount: number) => amount.toLocaleString('en-US'), 999_999_999],
  ])('reads back any whole number in %s', (_name, write, max) => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max }), (amount) => {
        expect(write(amount)).toMatch(WHOLE);
        expect(amountOf(write(amount))).toBe(amount);
      }),
      { numRuns: 500 },
    );
  });

  it('reads any decimal of 萬 without a rounding error', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 99_999 }), (hundreds) => {
        expect(amountOf(`${hundreds / 100}万`)).toBe(hundreds * 100);
      }),
    );
  });

  it.each([
    ['九千六', 9600],
    ['九千零六', 9006],
    ['两百五', 250],
    ['一万二', 12_000],
    ['1万2', 12_000],
    ['3 万', 30_000],
    ['十五', 15],
    ['三点五', 3.5],
    ['二四五', 245],
    ['a dozen', 12],
    ['1.5 million', 1_500_000],
    ['两三', NaN],
    ['two three', NaN],
  ])('reads %s as %d', (numeral, amount) => {
    expect(numeral).toMatch(WHOLE);
    expect(amountOf(numeral)).toBe(amount);
  });
});
