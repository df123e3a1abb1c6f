import fc from 'fast-check';
import { awkwardLine as line, parsed } from '#test/support/markdown.js';
import { escapeCell, escapeHeading, escapeLine } from './escape.js';

const RUNS = { numRuns: 500 };

describe('a GFM parser reads back the very text', () => {
  it('of a paragraph', () => {
    fc.assert(
      fc.property(line, (text) => {
        expect(parsed(escapeLine(text))).toBe(`paragraph(${text.trim()})`);
      }),
      RUNS,
    );
  });

  it('of a list item', () => {
    fc.assert(
      fc.property(line, (text) => {
        expect(parsed(`- ${escapeLine(text)}`)).toBe(`list(listItem(paragraph(${text.trim()})))`);
      }),
      RUNS,
    );
  });

  it('of a heading', () => {
    fc.assert(
      fc.property(line, (text) => {
        expect(parsed(`# ${escapeHeading(text)}`)).toBe(`heading(${text.trim()})`);
      }),
      RUNS,
    );
  });

  it('of a table cell, line breaks included', () => {
    fc.assert(
      fc.property(fc.array(line, { minLength: 1, maxLength: 3 }), (lines) => {
        const table = `| ${escapeCell(lines.join('\n'))} | end |\n| --- | --- |`;
        const text = lines.map((each) => each.trim()).join('\n');
        expect(parsed(table)).toBe(`table(tableRow(tableCell(${text})tableCell(end)))`);
      }),
      RUNS,
    );
  });
});

describe('escapeLine', () => {
  it.each([
    'A2312-07 不良率 3.5%，14:30 停機（#12）',
    '#12 機台',
    '3.5 mm',
    '-5°C',
    '溫度 25~30°C，偏差 <5%',
    '尺寸 3*5 mm',
    'defect_photo_01.jpg',
    'R&D @陳工程師 請確認!',
    '[圖片] A|B',
    'D:\\logs\\aoi',
  ])('leaves %s as typed', (text) => {
    expect(escapeLine(text)).toBe(text);
  });

  it('sets an address in a code span, so that it can still be copied', () => {
    expect(escapeLine('見 https://mes.example/a_b?x=1, 或寄 qa@example.com。')).toBe(
      '見 `https://mes.example/a_b?x=1`, 或寄 `qa@example.com`。',
    );
  });

  it('keeps dollar signs from enclosing a formula', () => {
    expect(escapeLine('NT$5 至 NT$8')).toBe('NT\\$5 至 NT\\$8');
  });
});
