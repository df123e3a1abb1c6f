import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import sharp from 'sharp';
import type { Block, Figure, ReportDocument, Statement } from '#libs/report-document';
import { readDocx } from '#test/support/docx.js';
import type { LoadImage } from './load-images.js';
import { renderWord } from './render-word.js';

const PNG = await sharp({ create: { width: 4, height: 3, channels: 3, background: 'grey' } })
  .png()
  .toBuffer();

function documentOf(blocks: Block[], overrides: Partial<ReportDocument> = {}): ReportDocument {
  const sections = [{ heading: '事件摘要', blocks }];
  return {
    language: 'zh-TW',
    title: '三號線停機',
    subject: '三號線停機',
    reference: 'INC-1',
    author: '王主任',
    opening: [],
    sections,
    ...overrides,
  };
}

async function render(document: ReportDocument, loadImage: LoadImage = async () => PNG) {
  return readDocx(await renderWord(document, { font: '標楷體', loadImage }));
}

function figure(name: string, width = 1600, height = 1200): Figure {
  const image = { fileId: name, key: `previews/${name}`, format: 'png', width, height } as const;
  return { filename: `${name}.png`, caption: `圖：${name}`, credit: '陳工程師', image };
}

const gallery = (...figures: Figure[]) => documentOf([{ kind: 'figures', figures }]);
const rowsOf = (xml: string) => xml.match(/<w:tr>.*?<\/w:tr>/g) ?? [];

describe('the page', () => {
  it('is A4, in the chosen font and in zh-TW', async () => {
    const { part } = await render(documentOf([]));

    expect(part('word/document.xml')).toContain('<w:pgSz w:w="11906" w:h="16838"');
    expect(part('word/styles.xml')).toMatch(/<w:rFonts [^>]*w:eastAsia="標楷體"/);
    expect(part('word/styles.xml')).toMatch(/<w:lang [^>]*w:eastAsia="zh-TW"/);
  });

  it('of an English report is numbered and proofed in English', async () => {
    const { part, text } = await render(
      { ...gallery(figure('lost')), language: 'en' },
      async () => undefined,
    );

    expect(part('word/footer1.xml')).toMatch(/>Page <.*>PAGE<.*> of <.*>NUMPAGES</);
    expect(part('word/footer1.xml')).not.toMatch(/\p{Script=Han}/u);
    expect(part('word/styles.xml')).toMatch(/<w:lang [^>]*w:val="en-US"/);
    expect(text).toContain('[Image could not be loaded: lost.png]');
  });

  it('has a one-line header, page numbers and document properties', async () => {
    const subject = '停機'.repeat(100);
    const title = `報告 - ${subject}`;
    const { part } = await render(documentOf([], { title, subject }));

    expect(part('word/header1.xml')).toMatch(/>[停機]{20,42}…<.*INC-1/);
    expect(part('word/footer1.xml')).toMatch(/>PAGE<.*>NUMPAGES</);
    expect(part('docProps/core.xml')).toContain(`<dc:title>${title}</dc:title>`);
    expect(part('docProps/core.xml')).toContain('<dc:creator>王主任</dc:creator>');
  });

  it.each([
    [10, 20],
    [26, 18],
    [200, 16],
  ])('sets a title of %i characters in %i points', async (length, size) => {
    const { part } = await render(documentOf([], { title: '機'.repeat(length) }));
    expect(/w:styleId="Title".*?<w:sz w:val="(\d+)"/.exec(part('word/styles.xml'))?.[1]).toBe(`${size * 2}`);
  });
});

describe('text', () => {
  it('is set in real styles, a paragraph to a line, and a typed list keeps its numbers', async () => {
    const docx = await render(
      documentOf([
        { kind: 'subheading', text: '步驟' },
        { kind: 'prose', text: '3. 停機\r\n\r\n7. 量測\t186°C' },
      ]),
    );

    expect(docx.paragraphs).toEqual([
      { style: 'Title', text: '三號線停機' },
      { style: 'Heading1', text: '事件摘要' },
      { style: 'Heading2', text: '步驟' },
      { style: 'BodyText', text: '3. 停機' },
      { style: 'BodyText', text: '7. 量測\t186°C' },
    ]);
    expect(docx.part('word/document.xml')).not.toContain('<w:numPr>');
  });

  it('that introduces the next line stays on its page', async () => {
    const { part } = await render(documentOf([{ kind: 'prose', text: '原因：\n接頭鬆脫' }]));
    const paragraphs = part('word/document.xml').split('</w:p>');

    expect(paragraphs.filter((xml) => xml.includes('<w:keepNext/>'))).toEqual([
      expect.stringContaining('原因：'),
    ]);
  });

  it('hangs after a list marker or a label', async () => {
    const { part } = await render(documentOf([{ kind: 'prose', text: '1. 停機\n【原因】接頭鬆脫\n3.5 mm' }]));
    expect(part('word/document.xml').match(/(?<=w:hanging=")\d+/g)).toEqual(['240', '960']);
  });

  it('does not become a citation or a mark by looking like one', async () => {
    const { part } = await render(documentOf([{ kind: 'prose', text: '待確認：停機（#3）' }]));
    expect(part('word/document.xml')).not.toMatch(/w:rStyle|w:hyperlink/);
  });

  it.each(['<w:br/> &amp; "$&"', '**粗** [a](https://a.example)', 'CURRENT', '{default-bullet-numbering-0}'])(
    'stays text: %s',
    async (text) => {
      const { paragraphs } = await render(documentOf([{ kind: 'prose', text }]));
      expect(paragraphs.at(-1)?.text).toBe(text);
    },
  );

  it('never brings in a character that XML forbids', async () => {
    const unit = fc.constantFrom(...'\0\x08\v\x1b\ufffe\uffff\ud800<&"\n字😀');
    await fc.assert(
      fc.asyncProperty(fc.string({ unit, minLength: 4 }), async (text) => {
        const blocks: Block[] = [
          { kind: 'prose', text },
          { kind: 'facts', facts: [{ label: text, value: [text] }] },
          { kind: 'table', headings: [text, text], rows: [[text, text]] },
          { kind: 'figures', figures: [{ ...figure(text), credit: text }] },
        ];
        const { part } = await render(documentOf(blocks, { title: text, reference: text, author: text }));

        for (const name of ['word/document.xml', 'word/header1.xml', 'docProps/core.xml']) {
          // U+FFFD is what a broken surrogate would have become.
          expect(part(name)).not.toMatch(/[^\t\n\r -\ud7ff\ue000-\ufffc\u{10000}-\u{10ffff}]/u);
        }
      }),
      { numRuns: 15 },
    );
  });
});

describe.each([
  ['a passage', (statement: Statement): Block => ({ kind: 'statement', statement })],
  [
    'a cell',
    (statement: Statement): Block => ({
      kind: 'table',
      headings: ['時間', '事件'],
      rows: [['14:30', statement]],
    }),
  ],
])('a statement in %s', (_, blockOf) => {
  const doubted = (text: string, values: string[]) =>
    blockOf({ lines: [{ text, citations: [] }], doubt: { reason: '找不到', values } });

  it('links each citation to its row among the messages, unless there is none', async () => {
    const citations = [
      { seq: 3, linked: true },
      { seq: 9, linked: false },
      { seq: 12, linked: true },
    ];
    const rows = [3, 12, 20].map((seq) => [{ seq, cited: seq !== 20 }, `第 ${seq} 則`]);
    const { text, links, bookmarks } = await render(
      documentOf([
        blockOf({ lines: [{ text: '停機', citations }], doubt: null }),
        { kind: 'table', headings: ['編號', '內容'], rows },
      ]),
    );

    expect(text).toContain('停機（#3、#9、#12）');
    expect(links.map((link) => [link.text, bookmarks.get(link.anchor)])).toEqual([
      ['#3', '#3'],
      ['#12', '#12'],
    ]);
    expect(bookmarks.size).toBe(2);
  });

  it('is marked in white on black when in doubt, with the reason', async () => {
    const { paragraphs, part } = await render(documentOf([doubted('停機', [])]));
    const label = /w:styleId="DoubtLabel".*?<\/w:style>/.exec(part('word/styles.xml'))?.[0];

    expect(paragraphs).toContainEqual({ style: 'Doubt', text: '\u00a0待確認\u00a0 找不到' });
    expect(label).toMatch(/w:color w:val="FFFFFF".*w:fill="000000"/);
  });

  it('has the missing values underlined, but not where they are part of another', async () => {
    const said = '由 1245 降到 245，再到 245.5 (A+1)';
    const { text, part } = await render(documentOf([doubted(said, ['245', '(A+1)'])]));
    const underlined = part('word/document.xml').matchAll(/"DoubtedValue"\/><\/w:rPr><w:t[^>]*>([^<]*)/g);

    expect([...underlined].map(([, value]) => value)).toEqual(['245', '(A+1)']);
    expect(text).toContain(said);
  });
});

describe('a table', () => {
  const timeline = (...rows: string[][]) => documentOf([{ kind: 'table', headings: ['時間', '事件'], rows }]);

  it('keeps line breaks in a cell', async () => {
    const { paragraphs } = await render(timeline(['14:30', '停機\n量測']));
    expect(paragraphs).toContainEqual({ style: 'TableText', text: '停機\n量測' });
  });

  it('repeats its header, and splits only a tall row', async () => {
    const { part } = await render(timeline(['14:30', '短'], ['14:31', '長'.repeat(2000)]));
    const rows = rowsOf(part('word/document.xml'));

    expect(rows.map((row) => row.includes('<w:tblHeader/>'))).toEqual([true, false, false]);
    expect(rows.map((row) => row.includes('<w:cantSplit/>'))).toEqual([true, true, false]);
  });

  it.each([
    [5, [true, true, true, true, false]],
    [20, [true, ...Array(17).fill(false), true, false]],
  ])('of %d rows is kept on one page only if that is few', async (count, kept) => {
    const { part } = await render(timeline(...Array(count).fill(['14:30', '停機'])));
    const [, ...rows] = rowsOf(part('word/document.xml'));

    expect(rows.map((row) => row.includes('<w:keepNext/>'))).toEqual(kept);
  });

  it('widens a column for its text, at the cost of the last', async () => {
    const widthsFor = async (time: string) => {
      const xml = (await render(timeline([time, '停機']))).part('word/document.xml');
      return [...xml.matchAll(/<w:gridCol w:w="(\d+)"/g)].map(([, width]) => Number(width)) as [
        number,
        number,
      ];
    };
    const [time, afterTime] = await widthsFor('14:30');
    const [date, afterDate] = await widthsFor('2025-12-01 14:30');

    expect(date).toBeGreaterThan(time);
    expect(date + afterDate).toBe(time + afterTime);
  });

  it('of facts pairs the short ones and gives a long one the row', async () => {
    const facts = ['短', '短', '長'.repeat(30), '短'].map((value) => ({ label: '項目', value }));
    const { part } = await render(documentOf([{ kind: 'facts', facts }]));

    expect(rowsOf(part('word/document.xml')).map((row) => row.match(/<w:tc>/g)?.length)).toEqual([4, 2, 2]);
  });
});

describe('codes', () => {
  it('all appear, several to a line', async () => {
    const codes = Array.from({ length: 500 }, (_, index) => `A2312-${index}`);
    const lines = (await render(documentOf([{ kind: 'codes', codes }]))).paragraphs.slice(2);

    expect(lines.flatMap(({ text }) => text.split('\t'))).toEqual(codes);
    expect(lines.length).toBeLessThanOrEqual(100);
  });
});

describe('a picture', () => {
  it.each([
    ['photo', 1600, 1200, 12.8, 9.6],
    ['portrait', 1200, 1600, 7.2, 9.6],
    ['panorama', 1600, 320, 15, 3],
    ['long screenshot', 200, 1600, 2.125, 17],
    ['small icon', 96, 48, 2.54, 1.27],
  ])('of a %s is sized in proportion', async (name, width, height, widthCm, heightCm) => {
    const { images } = await render(gallery(figure(name, width, height)));

    expect(images).toEqual([{ widthCm: expect.closeTo(widthCm, 1), heightCm: expect.closeTo(heightCm, 1) }]);
    expect(images[0]?.widthCm).toBeLessThanOrEqual(15);
  });

  it('has alternative text, and stays with its caption and credit', async () => {
    const { part } = await render(gallery(figure('瑕疵')));

    expect(part('word/document.xml')).toMatch(/<wp:docPr [^>]*descr="圖：瑕疵"/);
    expect(rowsOf(part('word/document.xml'))).toEqual([
      expect.stringMatching(/<w:cantSplit\/>.*<w:drawing>.*>圖：瑕疵<.*>陳工程師</),
    ]);
  });

  it('shares a row with its neighbour when both are upright', async () => {
    const { part } = await render(gallery(figure('a', 900, 1600), figure('b', 900, 1600), figure('c')));
    expect(rowsOf(part('word/document.xml')).map((row) => row.match(/<w:drawing>/g)?.length)).toEqual([2, 1]);
  });

  it('that cannot be loaded gives way to a placeholder', async () => {
    const { text, images } = await render(gallery(figure('lost'), figure('kept')), async ({ key }) =>
      key === 'previews/kept' ? PNG : undefined,
    );

    expect(text).toContain('[圖片無法載入: lost.png]\n圖：lost');
    expect(images).toHaveLength(1);
  });

  it('is fetched alongside a few others, not all at once', async () => {
    const figures = Array.from({ length: 20 }, (_, index) => figure(`photo${index}`));
    let running = 0;
    let peak = 0;
    const { images } = await render(gallery(...figures), async () => {
      peak = Math.max(peak, ++running);
      await setImmediate();
      running -= 1;
      return PNG;
    });

    expect(peak).toBe(6);
    expect(images).toHaveLength(20);
  });
});
