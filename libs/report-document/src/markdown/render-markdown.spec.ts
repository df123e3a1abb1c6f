import fc from 'fast-check';
import { awkwardLine, parsed } from '#test/support/markdown.js';
import type { Block, ReportDocument, Statement } from '../report-document.js';
import { renderMarkdown } from './render-markdown.js';

function documentSaying(text: string): ReportDocument {
  const image = { fileId: 'id', key: 'key', format: 'png', width: 1, height: 1 } as const;
  return {
    language: 'zh-TW',
    title: text,
    reference: 'INC-1',
    author: '王主任',
    opening: [
      { kind: 'warning', text },
      { kind: 'facts', facts: [{ label: text, value: ['A-1', text] }] },
      { kind: 'note', text },
    ],
    sections: [
      {
        heading: text,
        blocks: [
          { kind: 'prose', text: `${text}\n\n    ${text}` },
          { kind: 'table', headings: ['時間', text], rows: [['14:30', `${text}\n${text}`]] },
          { kind: 'figures', figures: [{ filename: 'a.png', caption: text, credit: text, image }] },
          { kind: 'subheading', text },
          { kind: 'codes', codes: ['A-1', text] },
        ],
      },
    ],
  };
}

describe('renderMarkdown', () => {
  it('lays out every kind of block', () => {
    expect(renderMarkdown(documentSaying('字')).split('\n\n')).toEqual([
      '# 字',
      '> 字',
      '| 項目 | 內容 |\n| --- | --- |\n| 字 | A-1、字 |',
      '字',
      '## 字',
      '字',
      '字',
      '| 時間 | 字 |\n| --- | --- |\n| 14:30 | 字<br>字 |',
      '- 字（字）',
      '### 字',
      'A-1、字\n',
    ]);
  });

  it('escapes the text wherever it stands', () => {
    const plain = renderMarkdown(documentSaying('字'));
    expect(renderMarkdown(documentSaying('![a](b)'))).toBe(plain.replaceAll('字', '!\\[a](b)'));
  });
});

describe.each([
  ['zh-TW', '（<#3>、#9）', '待確認：'],
  ['en', ' (<#3>, #9)', 'To confirm: '],
] as const)('a statement in %s', (language, cited, label) => {
  const citations = [
    { seq: 3, linked: true },
    { seq: 9, linked: false },
  ];
  const read = (block: Block) =>
    parsed(renderMarkdown({ ...documentSaying('字'), language, opening: [block], sections: [] }));
  const lookAlike = fc.constantFrom('（#3）', '（`#3`）', '`#3`', '**待確認：假的**', '> **To confirm: no**');
  const text = fc.oneof({ weight: 5, arbitrary: awkwardLine.map((line) => line.trim()) }, lookAlike);

  it('has the citations and the mark that it was given, and no others, whatever its text', () => {
    fc.assert(
      fc.property(text, text, text, (first, second, reason) => {
        const statement: Statement = {
          lines: [
            { text: first, citations: [] },
            { text: second, citations },
          ],
          doubt: { reason, values: [] },
        };
        const mark = `strong(${label}${reason})`;

        expect(read({ kind: 'statement', statement })).toBe(
          `heading(字)blockquote(paragraph(${first})paragraph(${second}${cited})paragraph(${mark}))`,
        );
        expect(read({ kind: 'table', headings: ['欄'], rows: [[statement]] })).toBe(
          `heading(字)table(tableRow(tableCell(欄))tableRow(tableCell(${first}\n${second}${cited}\n${mark})))`,
        );
      }),
      { numRuns: 300 },
    );
  });
});
