import type { ReportDocument } from '../report-document.js';
import { renderMarkdown } from './render-markdown.js';

function documentSaying(text: string): ReportDocument {
  const image = { fileId: 'id', key: 'key', format: 'png', width: 1, height: 1 } as const;
  return {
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
