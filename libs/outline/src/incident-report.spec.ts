import { checkReasonSchema, type ReportContent } from '#libs/contracts';
import { type FactsBlock, renderMarkdown, type ReportDocument } from '#libs/report-document';
import type { SnapshotFile, SnapshotRoom } from '#libs/snapshot';
import { snapshotOf } from '#test/support/snapshots.js';
import { outlineReport } from './incident-report.js';
import type { OutlinedReport } from './outlined-report.js';

const CONTENT: ReportContent = {
  summary: { content: '加熱板過熱', sources: [1] },
  timeline: { events: [{ time: '14:00', description: '停機', sources: [2] }] },
  participants: { members: [{ name: '陳工程師', role: '事件發起人' }] },
  resolution_process: { content: '量測（#3）\n更換（#4）', sources: [3, 4] },
  current_status: { status: 'resolved', description: '已復機' },
  final_resolution: { has_resolution: true, content: '更換熱電偶', sources: [] },
};

const EMPTY_CONTENT: ReportContent = {
  summary: { content: '', sources: [] },
  timeline: { events: [] },
  participants: { members: [] },
  resolution_process: { content: ' \n', sources: [] },
  current_status: { status: 'active', description: '' },
  final_resolution: { has_resolution: false, content: '', sources: [] },
};

const PHOTO: SnapshotFile = {
  file_id: 'photo',
  seq: 2,
  filename: 'defect.jpg',
  file_type: 'image',
  size: 2_621_440,
  uploader_display_name: '陳工程師',
  uploaded_at: '2025-12-01T06:30:00Z',
  caption: '表面瑕疵',
  context_before: '溫度升高',
  context_after: '先停機',
  preview: { key: 'previews/photo', format: 'jpeg', width: 800, height: 600 },
};

const LOG: SnapshotFile = {
  ...PHOTO,
  file_id: 'log',
  filename: 'aoi.log',
  file_type: 'log',
  size: 900,
  caption: null,
  context_before: null,
  context_after: null,
  preview: null,
};

const written = (content: ReportContent, overrides: Partial<OutlinedReport> = {}): OutlinedReport => ({
  content,
  writer: 'dify',
  language: 'zh-TW',
  checks: null,
  omittedPins: null,
  coverage: null,
  template: 'standard',
  ...overrides,
});
const snapshot = (overrides?: Parameters<typeof snapshotOf>[1]) =>
  snapshotOf([['陳工程師', '停機']], overrides);
const outlineRoom = (room: Partial<SnapshotRoom>) => outlineReport(snapshot({ room }), written(CONTENT));
const headingsOf = ({ sections }: ReportDocument) => sections.map(({ heading }) => heading);
const blocksUnder = (heading: string, { sections }: ReportDocument) =>
  sections.find((section) => section.heading === heading)!.blocks;
const markdownOf = (heading: string, document: ReportDocument) =>
  renderMarkdown(document).split(`## ${heading}\n\n`)[1]!.split('\n\n## ')[0];
const noteOf = ({ opening }: ReportDocument) => JSON.stringify(opening.filter(({ kind }) => kind === 'note'));

function factsOf({ opening }: ReportDocument) {
  const { facts } = opening.find(({ kind }) => kind === 'facts') as FactsBlock;
  return Object.fromEntries(facts.map(({ label, value }) => [label, value]));
}

describe('the opening', () => {
  it('has the title and the facts that were filled in, in local time', () => {
    const document = outlineRoom({ location: 'A 棟', equipment: '', lots: ['A2312-07'] });

    expect(document.title).toBe('生產線異常處理報告 - 三號線停機');
    expect(factsOf(document)).toEqual({
      生成時間: '2025-12-01 14:10',
      事件編號: 'INC-20251201-001',
      生成者: '陳工程師',
      事件狀態: '處理中',
      事件類型: '設備故障',
      嚴重程度: '高',
      建立者: '陳工程師',
      建立時間: '2025-12-01 14:00',
      發生地點: 'A 棟',
      'LOT 批號': ['A2312-07'],
    });
  });

  it.each([
    ['2025-12-01T06:00:55Z', '未滿 1 分鐘'],
    ['2025-12-01T08:00:10Z', '2 小時'],
    ['2025-12-02T09:05:00Z', '1 天 3 小時 5 分鐘'],
  ])('says how long a room resolved at %s took', (resolved_at, duration) => {
    const document = outlineRoom({ status: 'resolved', created_at: '2025-12-01T06:00:50Z', resolved_at });
    expect(factsOf(document)).toMatchObject({ 處理歷時: duration });
  });

  it('gives no resolution time for a reopened room', () => {
    const document = outlineRoom({ status: 'active', resolved_at: '2025-12-01T08:00:00Z' });
    expect(factsOf(document)).not.toHaveProperty('解決時間');
  });

  it('warns only while the room is active', () => {
    const warning = { kind: 'warning', text: '注意:本報告生成時事件尚未結案' };
    expect(outlineRoom({ status: 'active' }).opening).toContainEqual(warning);
    expect(outlineRoom({ status: 'resolved' }).opening).not.toContainEqual(warning);
  });

  it('says whether an AI wrote the report', () => {
    expect(noteOf(outlineReport(snapshot(), written(CONTENT)))).toMatch(/由 AI .*草擬.*簽核前請核對/);
    expect(noteOf(outlineReport(snapshot(), written(CONTENT, { writer: 'extractive' })))).toContain(
      '未使用 AI',
    );
  });

  it('explains #n only where something is cited', () => {
    expect(noteOf(outlineReport(snapshot(), written(CONTENT)))).toContain('#n');
    expect(noteOf(outlineReport(snapshot(), written(EMPTY_CONTENT)))).not.toContain('#n');
  });

  it('moves a long list of LOTs to an appendix', () => {
    const lots = Array.from({ length: 500 }, (_, index) => `A2312-${index}`);
    const document = outlineRoom({ lots });

    expect(factsOf(document)['LOT 批號']).toBe('共 500 批，詳見「附錄：LOT 批號清單」');
    expect(blocksUnder('附錄：LOT 批號清單', document)).toEqual([{ kind: 'codes', codes: lots }]);
  });
});

describe('the sections', () => {
  const full = outlineReport(snapshot(), written(CONTENT));
  const empty = outlineReport(snapshot(), written(EMPTY_CONTENT));

  it('come in order, the resolution only when there is one', () => {
    const before = ['事件摘要', '事件時間軸', '參與人員', '處理過程', '目前狀態'];
    expect(headingsOf(full)).toEqual([...before, '最終處置結果', '附件']);
    expect(headingsOf(empty)).toEqual([...before, '附件']);
  });

  it('cite each source once', () => {
    expect(markdownOf('事件摘要', full)).toBe('加熱板過熱（#1）');
    expect(markdownOf('事件時間軸', full)).toContain('| 14:00 | 停機（#2） |');
    expect(markdownOf('處理過程', full)).toBe('量測（#3）\n\n更換（#4）');
  });

  it("give the room's status rather than the writer's", () => {
    expect(markdownOf('目前狀態', full)).toBe('狀態：處理中\n\n已復機');
  });

  it.each(['事件摘要', '事件時間軸', '參與人員', '處理過程'])('say so when %s is empty', (heading) => {
    expect(blocksUnder(heading, empty)).toMatchObject([{ text: '（無相關記錄）' }]);
  });
});

describe('a report from before there were checks', () => {
  it.each([
    ['sorts the sources and names each once', '停機', [12, 3, 12], '停機（#3、#12）'],
    ['adds nothing without sources', '停機', [], '停機'],
    ['skips sources that the text names', '停機（#3）\n復機', [3, 4], '停機（#3）\n\n復機（#4）'],
    ['does not take #12 for #1', '見 #12', [1, 12], '見 #12（#1）'],
    ['cites on the last line that holds text', '停機\n\n', [3], '停機（#3）'],
    ['does not cite an empty statement', ' ', [3], '（無相關記錄）'],
  ])('%s', (_, content, sources, expected) => {
    const document = outlineReport(snapshot(), written({ ...CONTENT, summary: { content, sources } }));
    expect(markdownOf('事件摘要', document)).toBe(expected);
  });

  it('says nothing of checks or of what was read', () => {
    expect(outlineRoom({}).opening.at(-1)).toMatchObject({
      text: expect.stringMatching(/^本報告由 AI [^。]+。\n+括號內的 [^。]+。時間以 Asia\/Taipei 時區為準。$/),
    });
  });
});

describe('an English report', () => {
  it('has no Chinese of its own, in any part', () => {
    const event = { kind: 'status_changed', from: 'active', to: 'resolved', resolution_notes: null } as const;
    const english = {
      uploader_display_name: 'Ana',
      caption: 'the clip',
      context_before: 'short shots',
      context_after: 'stop press 7',
    };
    const inRoom = (room: Partial<SnapshotRoom>, files: SnapshotFile[]) =>
      snapshotOf(
        [
          ['Ana', 'short shots'],
          ['Ana', 'the clip'],
          ['Ben', '將狀態改為「已解決」', { event }],
          ['Ben', 'long '.repeat(500)],
        ],
        {
          room: { title: 'Press 7', location: 'B2', equipment: 'P7', description: 'Stopped', ...room },
          files,
        },
      );
    const content: ReportContent = {
      ...EMPTY_CONTENT,
      summary: { content: 'Press 7 stopped', sources: [] },
      timeline: {
        events: checkReasonSchema.options.map(() => ({ time: '14:00', description: 'x', sources: [] })),
      },
      final_resolution: { has_resolution: true, content: '', sources: [] },
    };
    const report = written(content, {
      language: 'en',
      checks: checkReasonSchema.options.map((reason, index) => ({
        path: `timeline.events.${index}`,
        sources: [2, 3],
        verdict: 'mismatched',
        missing: ['7', '8'],
        reason,
      })),
      omittedPins: [4],
      coverage: { total: 9, in_full: 4, digested: 3, sampled: 2, failed_digests: 1 },
    });
    const lots = Array.from({ length: 21 }, (_, index) => `A-${index}`);
    const closed = inRoom({ status: 'resolved', resolved_at: '2025-12-02T08:01:00Z', lots }, [
      { ...PHOTO, ...english },
    ]);
    const markdown = [
      outlineReport(closed, report),
      outlineReport(inRoom({ lots: ['A-1', 'A-2'] }, []), { ...report, writer: 'extractive' }),
    ]
      .map(renderMarkdown)
      .join('');

    expect(markdown.match(/[\p{Script=Han}\u3000-\u303f\uff00-\uffef]+/gu)).toBeNull();
    expect(markdown).toContain('| Duration | 1 day 2 hours 1 minute |');
    expect(markdown).toContain('- Figure 1: the clip (Ana, 2025-12-01 14:30, defect.jpg)');
    expect(markdown).toContain('Ben changed the status from Active to Resolved');
  });
});

describe('the attachments', () => {
  const attachments = (files: SnapshotFile[]) =>
    blocksUnder('附件', outlineReport(snapshot({ files }), written(CONTENT)));

  it('say so when there are none', () => {
    expect(attachments([])).toMatchObject([{ text: '本事件無附件檔案' }]);
  });

  it('number the images, each with its caption or else its name', () => {
    const [pictures] = attachments([PHOTO, LOG, { ...PHOTO, filename: 'after.jpg', caption: null }]);
    expect(pictures).toMatchObject({
      figures: [
        {
          caption: '圖 1：表面瑕疵',
          credit: '陳工程師，2025-12-01 14:30，defect.jpg',
          image: { fileId: 'photo', key: 'previews/photo' },
        },
        { caption: '圖 2：after.jpg', credit: '陳工程師，2025-12-01 14:30' },
      ],
    });
  });

  it('list every file with its context', () => {
    expect(attachments([PHOTO, LOG]).at(-1)).toMatchObject({
      rows: [
        ['defect.jpg\n2.5 MB', '陳工程師\n2025-12-01 14:30', '說明：表面瑕疵\n前文：溫度升高\n後文：先停機'],
        ['aoi.log\n900 B', '陳工程師\n2025-12-01 14:30', '—'],
      ],
    });
  });

  const contextBeside = (neighbour: string) =>
    attachments([{ ...LOG, context_before: neighbour, context_after: neighbour }]).at(-1);

  it.each([
    '收到',
    '好的，謝謝',
    'Roger.',
    'Affirmative.',
    'Okay, Kim - -',
    '👍',
    '(貼圖)',
    '宵夜有人要訂嗎？',
    '到了',
    '先看再說',
    "I'm here",
  ])('leave out the neighbour %s', (neighbour) => {
    expect(contextBeside(neighbour)).toMatchObject({ rows: [[expect.anything(), expect.anything(), '—']] });
  });

  it.each([
    ['收到，我去停機', '我去停機'],
    ['Roger. Power down. Then wait. Over.', 'Power down. Then wait…'],
    ['換好了', '換好了'],
    ['新料到了', '新料到了'],
    ['先報廢 等一下', '先報廢 等一下'],
    ['哪一台？', '哪一台？'],
    ['收到新料 500 捲', '收到新料 500 捲'],
    ['飲料充填量異常嗎？', '飲料充填量異常嗎？'],
  ])('show the neighbour %s as %s', (neighbour, shown) => {
    expect(contextBeside(neighbour)).toMatchObject({
      rows: [[expect.anything(), expect.anything(), `前文：${shown}\n後文：${shown}`]],
    });
  });

  it('shorten a long caption under its picture and give it whole in the list', () => {
    const caption = '瑕疵'.repeat(200);
    const [pictures, , list] = attachments([{ ...PHOTO, caption }]);

    expect(pictures).toMatchObject({ figures: [{ caption: `圖 1：${caption.slice(0, 119)}…` }] });
    expect(JSON.stringify(list)).toContain(caption);
  });
});
