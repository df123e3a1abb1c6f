import fc from 'fast-check';
import sharp from 'sharp';
import { checkReport } from '#libs/checks';
import { renderMarkdown } from '#libs/report-document';
import type { Snapshot, SnapshotAction, SnapshotFile } from '#libs/snapshot';
import { renderWord } from '#libs/word';
import { ExtractiveWriter } from '#libs/writing';
import { readDocx } from '#test/support/docx.js';
import { HEATER_RECORDS, HEATER_ROOM } from '#test/support/incidents/heater.js';
import { awkwardLine, parsed } from '#test/support/markdown.js';
import { outlineReport } from './incident-report.js';
import type { Edition, OutlinedReport } from './outlined-report.js';

const PNG = await sharp({ create: { width: 4, height: 3, channels: 3, background: 'grey' } })
  .png()
  .toBuffer();
const { content, coverage } = await new ExtractiveWriter().write(HEATER_ROOM, {
  language: 'zh-TW',
  template: '8d',
});
const DOUBTED = { ...content, summary: { content: '首件檢驗合格，推球平均 62.3 gf', sources: [10] } };

const CHECKED = checkReport(HEATER_ROOM, content);

const DRAFT: Edition = {
  version: 1,
  revision: 1,
  photos: null,
  confirmations: [],
  prepared: { name: '黃品保', at: '2025-12-02T01:00:00Z' },
  approved: null,
};
const APPROVED: Edition = {
  ...DRAFT,
  version: 5,
  revision: 2,
  approved: { name: '吳課長', at: '2025-12-02T02:30:00Z' },
};

function outline(changes: Partial<OutlinedReport> = {}, room: Partial<Snapshot> = {}) {
  const snapshot = { ...HEATER_ROOM, ...room };
  const checked = changes.content ? checkReport(HEATER_ROOM, changes.content) : CHECKED;
  return outlineReport(snapshot, {
    writer: 'extractive',
    language: 'zh-TW',
    template: '8d',
    coverage,
    ...checked,
    ...changes,
  });
}
const markdown = (...given: Parameters<typeof outline>) => renderMarkdown(outline(...given));
const word = async (...given: Parameters<typeof outline>) =>
  readDocx(await renderWord(outline(...given), { font: '標楷體', loadImage: async () => PNG }));
const under = (heading: string, text: string) => text.split(`# ${heading}\n\n`)[1]?.split('\n\n#')[0];

describe('a draft', () => {
  it('is marked on the first page, on the others and in Markdown', async () => {
    const { part } = await word({ edition: DRAFT });

    expect(part('word/document.xml')).toMatch(/<w:headerReference w:type="first"/);
    expect(part('word/header1.xml')).toContain('草稿');
    expect(part('word/header2.xml')).toContain('草稿');
    expect(markdown({ edition: DRAFT })).toMatch(/^# .*\n\n> 草稿\n/);
  });

  it('names who prepared it, and leaves 核准 blank', () => {
    expect(markdown({ edition: DRAFT })).toContain('| 版次 1（版本 1） | 黃品保<br>2025-12-02 09:00 |  |');
  });

  it('that is not kept has two blanks to sign', () => {
    expect(markdown({ language: 'en' })).toMatch(
      /> DRAFT\n[^]*\| Prepared by \| Approved by \|\n.*\n\| {2}\| {2}\|/,
    );
  });

  it('from before there were checks stays as it was signed', () => {
    expect(markdown({ checks: null, edition: DRAFT })).not.toMatch(/草稿|製表/);
  });
});

describe('an approved report', () => {
  it('has both signatures and its edition, and is no draft', async () => {
    const { text, part } = await word({ edition: APPROVED });

    expect(text).toContain('版次 2（版本 5）\n黃品保\n2025-12-02 09:00\n吳課長\n2025-12-02 10:30');
    expect(part('word/header1.xml')).toContain('版次 2（版本 5）');
    expect(text + part('word/header1.xml') + markdown({ edition: APPROVED })).not.toContain('草稿');
  });
});

describe('the note on who wrote it', () => {
  it.each([
    ['dify', DRAFT, '本報告由 AI 依據聊天室記錄草擬，簽核前請核對內容。共 13 則'],
    [
      'dify',
      { ...DRAFT, version: 2 },
      '初稿由 AI 依據聊天室記錄草擬，其後經人員編修，簽核前請核對內容。撰寫初稿時共 13 則',
    ],
    ['dify', { ...APPROVED, version: 1 }, '本報告由 AI 依據聊天室記錄草擬。共 13 則'],
    ['extractive', APPROVED, '初稿未使用 AI 撰寫，由系統摘錄自聊天室記錄，其後經人員編修。'],
  ] as const)('stays true (%#)', (writer, edition, note) => {
    expect(markdown({ writer, edition })).toContain(note);
  });
});

describe('a confirmed statement', () => {
  const confirmedBy = (by_name: string, path = 'summary') => ({
    content: DOUBTED,
    edition: { ...DRAFT, confirmations: [{ path, by: 'a@example.com', by_name, at: DRAFT.prepared.at }] },
  });

  it('loses its mark, says who confirmed it, and is counted apart', async () => {
    expect(markdown({ content: DOUBTED })).toContain('**待確認');
    for (const text of [markdown(confirmedBy('黃品保')), (await word(confirmedBy('黃品保'))).text]) {
      expect(text).toContain('（已由 黃品保 確認）');
      expect(text).toContain('1 項經人員確認，沒有待確認項目');
      expect(text).not.toMatch(/佐證|陳述待確認/);
    }
  });

  it('lends nothing to another', () => {
    const text = markdown(confirmedBy('黃品保', 'timeline.events.0'));

    expect(text).toContain('本報告有 1 項陳述待確認');
    expect(text).not.toContain('已由');
  });
});

describe.each(['standard', '8d'])('the photos of a report in %s', (template) => {
  const file = (name: string, seq: number, isPhoto = true): SnapshotFile => ({
    file_id: name,
    seq,
    filename: `${name}.png`,
    file_type: isPhoto ? 'image' : 'log',
    size: 100,
    uploader_display_name: '陳工程師',
    uploaded_at: HEATER_ROOM.taken_at,
    caption: null,
    context_before: null,
    context_after: null,
    preview: isPhoto ? { key: name, format: 'png', width: 4, height: 3 } : null,
  });
  const files = [file('first', 101), file('second', 102), file('log', 103, false)];

  it.each([
    [null, ['first', 'second']],
    [['second', 'deleted'], ['second']],
    [[], []],
  ])('are those chosen: %j', async (photos, shown) => {
    const loaded: string[] = [];
    const loadImage = async ({ fileId }: { fileId: string }) => (loaded.push(fileId), PNG);
    const document = outline({ template, edition: { ...DRAFT, photos } }, { files });
    const { text, images } = await readDocx(await renderWord(document, { font: '標楷體', loadImage }));

    expect(loaded).toEqual(shown);
    expect(images).toHaveLength(shown.length);
    expect(['first', 'second', 'log'].filter((name) => text.includes(`${name}.png`))).toEqual([
      ...shown,
      'log',
    ]);
    expect(text.includes('張照片未列入本報告')).toBe(photos !== null);
  });
});

describe('actions and dispositions', () => {
  const [done, open] = HEATER_RECORDS.actions;

  it('add nothing to a room that has none', () => {
    expect(markdown({ template: 'standard' }, { actions: [], dispositions: [] })).not.toMatch(
      /行動項目|LOT 處置/,
    );
  });

  it('are tables, with local dates, and name the LOTs that have no disposition', () => {
    const text = markdown({ template: 'standard' }, HEATER_RECORDS);

    expect(under('行動項目', text)).toContain(
      '| 1 | 圍堵 | 通知客戶端倉庫暫停領用 | 周業務<br>2025-11-30 | 已完成<br>2025-12-01 |',
    );
    expect(under('LOT 處置', text)).toContain(
      '| QN48-A217 | 2,880 顆 | 放行 | 加驗通過 | 許志強<br>2025-12-01 14:10 |',
    );
    expect(under('LOT 處置', text)).toMatch(/尚無處置記錄：QN48-A219$/);
  });

  it.each([
    ['open', '2025-12-01T15:59:59Z', false],
    ['open', '2025-12-01T16:00:00Z', true],
    ['in_progress', '2025-12-01T16:00:00Z', true],
    ['done', '2025-12-09T00:00:00Z', false],
    ['cancelled', '2025-12-09T00:00:00Z', false],
  ] as const)('mark what is %s at %s as overdue: %s', (status, taken_at, isOverdue) => {
    const actions = [{ ...open!, due_date: '2025-12-01', status }];

    expect(markdown({}, { actions, taken_at }).includes('*逾期*')).toBe(isOverdue);
  });

  it('fill the gap of an empty passage, unless cancelled', () => {
    const empty = { content: { ...content, passages: {} } };

    expect(under('暫時對策', markdown(empty, { actions: [done!] }))).toBeUndefined();
    expect(under('暫時對策', markdown(empty, { actions: [{ ...done!, status: 'cancelled' }] }))).toMatch(
      /^> \*待補\*/,
    );
  });

  it('show what is unfinished when an 8D is closed, and what has no due date', () => {
    const undated = (number: number, status: SnapshotAction['status']) => ({
      ...open!,
      number,
      status,
      due_date: null,
    });
    const actions = [
      undated(1, 'done'),
      undated(2, 'open'),
      undated(3, 'cancelled'),
      undated(4, 'in_progress'),
    ];
    const text = markdown({}, { actions });

    expect(under('未完成事項', text)).toBe('尚有 2 項行動項目未完成：項次 2、4。');
    expect(text.match(/^\| \d(?= .*未定期限)/gm)).toEqual(['| 2', '| 4']);
    expect(markdown({}, { actions: [done!] })).not.toContain('未完成事項');
  });

  it('and signatures stay text in Markdown', () => {
    const finding = checkReport(HEATER_ROOM, DOUBTED).checks[0]!;
    fc.assert(
      fc.property(awkwardLine, (text) => {
        const report = {
          checks: [finding],
          edition: {
            ...DRAFT,
            prepared: { ...DRAFT.prepared, name: text },
            confirmations: [{ path: 'summary', by: '', by_name: text, at: '' }],
          },
        };
        const records = {
          actions: [{ ...open!, description: text, owner_name: text }],
          dispositions: [{ ...HEATER_RECORDS.dispositions[0]!, unit: text, reason: text }],
        };
        const tree = parsed(markdown(report, records));

        expect(tree.match(/(?:emphasis|strong|link|image|html|delete)\([^)]*/g)).toEqual([
          'emphasis(逾期',
          'emphasis(待補',
        ]);
      }),
      { numRuns: 60 },
    );
  });
});

describe('an 8D', () => {
  it('has its steps in order, and the three causes apart', () => {
    const { sections } = outline();

    expect(sections.map(({ key }) => key).join(' ')).toBe(
      'summary d1 d2 d3 d4 d5 d6 d7 d8 timeline attachments cited_messages',
    );
    expect(under('發生原因', markdown())).toMatch(/引線斷線.*（`#7`）$/);
    expect(under('流出原因', markdown())).toMatch(/量不到後側.*`#6`）$/);
    expect(under('系統原因', markdown())).toMatch(/保養表上根本沒有.*（`#8`）$/);
  });

  it('says what belongs in a gap, until it is approved', () => {
    const gapIn = (edition: Edition) =>
      under('流出原因', markdown({ content: { ...content, passages: {} }, edition }));

    expect(gapIn(DRAFT)).toBe('> *待補*\n\n應填寫：檢驗或監控為什麼沒有及時攔下異常。');
    expect(gapIn(APPROVED)).toBe('> *待補*');
  });

  it.each([
    ['zh-TW', '待補', '尚有 9 處標示「待補」'],
    ['en', 'To be completed', '9 parts marked “To be completed”'],
  ] as const)('marks each gap in %s, and none as a doubt', async (language, mark, count) => {
    const { paragraphs, text } = await word({ language, content: { ...content, passages: {} } });

    expect(paragraphs.filter((paragraph) => paragraph.text.trim() === mark)).toHaveLength(9);
    expect(text).toContain(count);
    expect(paragraphs.map(({ style }) => style)).not.toContain('Doubt');
  });
});
