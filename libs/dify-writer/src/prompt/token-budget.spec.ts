import fc from 'fast-check';
import { clip, estimateTokens, fitList, lineTokens, sum } from './token-budget.js';

const texts = fc.string({ unit: fc.constantFrom(...'溫度a B7-。🔧'), maxLength: 400, size: 'max' });

describe('estimateTokens', () => {
  it.each([
    ['溫度異常', 8],
    ['B2312-07', 8],
    ['the fan stopped', 5],
    ['🔧', 4],
  ])('counts %s as %d', (text, tokens) => {
    expect(estimateTokens(text)).toBe(tokens);
  });
});

describe('clip', () => {
  it('keeps to its limit, and never splits a character', () => {
    fc.assert(
      fc.property(texts, fc.nat(300), (text, limit) => {
        const clipped = clip(text, limit, 'zh-TW');

        expect(estimateTokens(clipped)).toBeLessThanOrEqual(limit);
        expect(clipped).not.toMatch(/\p{Surrogate}/u);
      }),
    );
  });

  it('keeps a LOT number or a measurement whole, or not at all', () => {
    const text = '隔離B2312-07，推力12.75，其餘各批等品保確認後再放行';
    const values = Array.from(
      { length: 60 },
      (_, limit) => clip(text, limit, 'zh-TW').match(/[\w.-]+/g) ?? [],
    );

    expect(new Set(values.flat())).toEqual(new Set(['B2312-07', '12.75']));
  });
});

describe('fitList', () => {
  it('keeps to its budget', () => {
    fc.assert(
      fc.property(fc.array(texts), fc.nat(2000), (lines, budget) => {
        expect(sum(fitList(lines, budget, 'en').map(lineTokens))).toBeLessThanOrEqual(budget);
      }),
    );
  });

  it('says how many lines it left out', () => {
    const lines = fitList(Array<string>(100).fill('- 陳工程師'), 200, 'zh-TW');

    expect(lines.at(-1)).toBe(`（另有 ${100 - (lines.length - 1)} 項未列出）`);
  });
});
