import type { ReportContent, StatementCheck } from '#libs/contracts';
import { renderMarkdown } from '#libs/report-document';
import type { SnapshotFile } from '#libs/snapshot';
import { type Line, snapshotOf } from '#test/support/snapshots.js';
import { citedMessages, outlineReport } from './incident-report.js';
import type { OutlinedReport } from './outlined-report.js';

const ROOM = snapshotOf(
  [
    ['雅婷', 'A2312-07 停機'],
    ['志豪', '接頭鬆脫'],
    ['志豪', '鎖緊後'],
    ['雅婷', '明天複測', { pinned: true }],
  ],
  {
    files: [
      {
        seq: 3,
        filename: 'after.jpg',
        context_before: null,
        context_after: null,
        caption: null,
        preview: null,
        size: 1,
        uploaded_at: '2025-12-01T06:02:00Z',
      } as SnapshotFile,
    ],
  },
);

const CONTENT: ReportContent = {
  summary: { content: '停機', sources: [] },
  timeline: { events: [{ time: '14:00', description: 'A2312-01 停機', sources: [] }] },
  participants: { members: [{ name: '志豪', role: '維修' }] },
  resolution_process: { content: '鎖緊', sources: [] },
  current_status: { status: 'active', description: '觀察中' },
  final_resolution: { has_resolution: true, content: '已修復', sources: [] },
};

const PATHS = [
  'summary',
  'timeline.events.0',
  'participants.members.0',
  'resolution_process',
  'current_status',
  'final_resolution',
];

function matched(path: string, ...sources: number[]): StatementCheck {
  return { path, sources, verdict: 'matched', missing: [], reason: null };
}

function report(checks: StatementCheck[], overrides: Partial<OutlinedReport> = {}): OutlinedReport {
  return {
    content: CONTENT,
    writer: 'dify',
    language: 'zh-TW',
    checks,
    omittedPins: [],
    coverage: null,
    template: 'standard',
    ...overrides,
  };
}

const markdownOf = (outlined: OutlinedReport, snapshot = ROOM) =>
  renderMarkdown(outlineReport(snapshot, outlined));
const under = (heading: string, markdown: string) =>
  markdown.split(`## ${heading}\n\n`)[1]?.split('\n\n## ')[0];

describe('citations', () => {
  it.each(PATHS)('of %s come from its check', (path) => {
    expect(markdownOf(report([matched(path, 2, 1)])).match(/（`#1`、`#2`）/g)).toHaveLength(1);
  });

  it.each([
    ['leave out a source that the check replaced', '停機', [2], [1], '停機（`#1`）'],
    [
      'stay on the line that a writer gave them',
      '停機（#1）\n鎖緊 (#2, #3)',
      [1, 2, 3],
      [1, 2, 3],
      '停機（`#1`）\n\n鎖緊（`#2`、`#3`）',
    ],
    ['move past a full stop', '停機（#1）。', [1], [1], '停機。（`#1`）'],
    ['join those that the check found', '停機（#2）', [2], [1, 2], '停機（`#1`、`#2`）'],
    ['are not made of a number that is no source', '更換機台（#3）', [1], [1], '更換機台（#3）（`#1`）'],
    [
      "are not made of someone's words before the writer's own",
      '機台（#1）（#1）',
      [1],
      [1],
      '機台（#1）（`#1`）',
    ],
    ['are not made of a quotation', '「機台（#1）」', [1], [1], '「機台（#1）」（`#1`）'],
    ['do not lead to a message that does not exist', '停機', [1, 99], [1, 99], '停機（`#1`、#99）'],
  ])('%s', (_, content, sources, compared, expected) => {
    const outlined = report([matched('summary', ...compared)], {
      content: { ...CONTENT, summary: { content, sources } },
    });
    expect(under('事件摘要', markdownOf(outlined))).toBe(expected);
  });
});

describe('a statement to confirm', () => {
  const wrongLot: StatementCheck = {
    path: 'timeline.events.0',
    sources: [1],
    verdict: 'mismatched',
    missing: ['A2312-01'],
    reason: 'missing_values',
  };

  it('stays, with the reason and the missing values', () => {
    expect(markdownOf(report([wrongLot]))).toContain(
      '| 14:00 | A2312-01 停機（`#1`）<br>**待確認：引用的訊息無法佐證「A2312-01」** |',
    );
  });

  it.each(PATHS)('is marked at %s', (path) => {
    const markdown = markdownOf(report([{ ...matched(path), verdict: 'uncited', reason: 'no_source' }]));
    expect(markdown.match(/\*\*.*?\*\*/g)).toEqual(['**待確認：找不到可佐證的訊息**']);
  });

  it('is marked even when it has no text', () => {
    const content = { ...CONTENT, final_resolution: { has_resolution: true, content: '', sources: [] } };
    const check = {
      ...matched('final_resolution'),
      verdict: 'uncited',
      reason: 'unsupported_resolution',
    } as const;
    expect(under('最終處置結果', markdownOf(report([check], { content })))).toMatch(
      /^> \*\*待確認：事件尚未結案/,
    );
  });

  it('is counted before the first section, with what the check cannot do', () => {
    const opening = (checks: StatementCheck[]) => markdownOf(report(checks)).split('\n## ')[0];

    expect(opening([matched('summary', 1), wrongLot])).toMatch(
      /> 本報告有 1 項陳述待確認.*已核對 2 項陳述，其中 1 項待確認。.*不判斷語意/s,
    );
    expect(opening([matched('summary', 1)])).not.toContain('> 本報告有');
  });
});

describe('what was read', () => {
  it.each([
    [[4, 0, 0, 0], '共 4 則訊息，皆完整讀取。'],
    [[150, 4850, 0, 0], '共 5000 則訊息：完整讀取 150 則，經摘要讀取 4850 則，僅抽樣 0 則。'],
    [[150, 4000, 850, 2], '經摘要讀取 4000 則，僅抽樣 850 則。有 2 份 AI 摘要失敗，改以抽樣代替。'],
  ] as const)('is told for %j', ([in_full, digested, sampled, failed_digests], expected) => {
    const coverage = { total: in_full + digested + sampled, in_full, digested, sampled, failed_digests };
    expect(markdownOf(report([], { coverage }))).toContain(`${expected}\n`);
  });
});

describe('the lists of messages', () => {
  it('give each cited message once, in order, with its sender and time', () => {
    const outlined = report([matched('summary', 3, 99), matched('current_status', 1, 3)]);

    expect(under('附錄：引用的訊息', markdownOf(outlined))?.split('\n').slice(2, -1)).toEqual([
      '| `#1` | 雅婷<br>2025-12-01 14:00 | A2312-07 停機 |',
      '| `#3` | 志豪<br>2025-12-01 14:02 | [附件: after.jpg] 鎖緊後 |',
    ]);
    expect(citedMessages(ROOM, outlined)).toEqual([
      { seq: 1, sender_name: '雅婷', created_at: '2025-12-01T06:00:00.000Z', content: 'A2312-07 停機' },
      {
        seq: 3,
        sender_name: '志豪',
        created_at: '2025-12-01T06:02:00.000Z',
        content: '[附件: after.jpg] 鎖緊後',
      },
    ]);
  });

  it('give the pinned messages that were left out', () => {
    const markdown = markdownOf(report([], { omittedPins: [4] }));

    expect(markdown).toContain('另有 1 則釘選訊息未納入');
    expect(under('未納入報告的釘選訊息', markdown)).toContain(
      '| `#4` | 雅婷<br>2025-12-01 14:03 | 明天複測 |',
    );
  });

  it('are absent when empty', () => {
    expect(markdownOf(report([]))).not.toMatch(/附錄|釘選/);
  });

  it.each([
    [1, 500],
    [400, 120],
  ])('cut %i long messages to %i characters, and say so', (count, length) => {
    const snapshot = snapshotOf(Array.from({ length: count }, (): Line => ['雅婷', '長'.repeat(2000)]));
    const outlined = report([matched('summary', ...snapshot.messages.map(({ seq }) => seq))]);

    expect(markdownOf(outlined, snapshot).match(/長+…（節錄，全文見聊天室）/g)).toEqual(
      Array(count).fill(`${'長'.repeat(length - 1)}…（節錄，全文見聊天室）`),
    );
    expect(citedMessages(snapshot, outlined)[0]?.content).toHaveLength(2000);
  });
});
