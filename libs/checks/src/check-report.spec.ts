import fc from 'fast-check';
import type { ReportContent } from '#libs/contracts';
import type { Snapshot } from '#libs/snapshot';
import { SAMPLES } from '#test/support/checked-reports/index.js';
import type { Marked } from '#test/support/checked-reports/sample.js';
import { reportOf } from '#test/support/checked-reports/score.js';
import { type Line, snapshotOf } from '#test/support/snapshots.js';
import { checkReport } from './check-report.js';

// A fictional incident. Its messages are a minute apart from 14:00.
const CHAT: Line[] = [
  ['吳佩珊', 'A2312-07 推球強度不足 平均18.2g'],
  ['王建國', 'A2312-08 先 hold 在線邊倉', { pinned: true }],
  ['張家豪', '便當訂了 35 個'],
  ['陳志明', '要不要換加熱棒？'],
  ['王建國', '明天早上再更換加熱棒'],
  ['吳佩珊', '更正 推球平均是16.2g 不是18.2'],
  ['陳志明', '氬氣管被料架壓扁 已換新 流量恢復正常'],
  ['張家豪', '廠商周俊賢說校正要 3 小時'],
  ['吳佩珊', '報廢幾顆？'],
  ['張家豪', '今天好冷'],
  ['王建國', '外面在下雨'],
  ['張家豪', '對啊'],
  ['陳志明', '420顆', { reply_to_seq: 9 }],
];
const FACTS = { title: 'WB-03 打線不良', lots: ['A2312-07', 'A2312-08'] };
const ROOM = snapshotOf(CHAT, { room: FACTS });

const statement = (section: Marked['section'], text: string, sources: number[] = [], time = ''): Marked => ({
  section,
  text,
  sources,
  time,
});

function checkOf(path: string, content: ReportContent, room: Snapshot = ROOM) {
  return checkReport(room, content).checks.find((check) => check.path === path)!;
}
const summary = (text: string, sources: number[] = [], room = ROOM) =>
  checkOf('summary', reportOf([statement('summary', text, sources)], room), room);
const event = (time: string, text: string, sources: number[]) =>
  checkOf('timeline.events.0', reportOf([statement('event', text, sources, time)], ROOM));

describe('citations', () => {
  it.each([
    ['none', []],
    ['an unrelated message', [3]],
    ['a message that is not there', [99]],
  ])('replaces %s with the message that supports the statement', (_name, sources) => {
    const { content, checks } = checkReport(
      ROOM,
      reportOf([statement('summary', '氬氣管遭料架壓扁', sources)], ROOM),
    );

    expect(checks[0]).toEqual({
      path: 'summary',
      sources: [7],
      verdict: 'matched',
      missing: [],
      reason: null,
    });
    expect(content.summary).toEqual({ content: '氬氣管遭料架壓扁', sources: [7] });
  });

  it('says so when no message supports a statement', () => {
    expect(summary('操作員未依規範穿戴手套', [3])).toMatchObject({ verdict: 'uncited', reason: 'no_source' });
    expect(summary('操作員未依規範穿戴手套', [99])).toMatchObject({
      verdict: 'mismatched',
      reason: 'unknown_source',
    });
  });

  it('takes no time, nor a time and one word, for support', () => {
    expect(event('14:02', '課長召開緊急應變會議', [3]).verdict).toBe('uncited');
    expect(event('14:06', '已通知客戶並取得特採，恢復出貨', [])).toMatchObject({
      verdict: 'uncited',
      sources: [],
    });
  });

  it('follows a translation', () => {
    expect(summary('A rack had crushed the argon hose.')).toMatchObject({ verdict: 'matched', sources: [7] });
  });

  it('reads a reply with its question', () => {
    expect(summary('報廢 420 顆', [13])).toMatchObject({ verdict: 'matched', sources: [13] });
  });

  it("reads a file's name with its message", () => {
    const room = snapshotOf([['陳志明', '', { message_type: 'file', file_id: 'f' }]], {
      files: [
        { seq: 1, file_id: 'f', filename: 'B7731-02_xray.pdf', caption: null } as Snapshot['files'][number],
      ],
    });

    expect(summary('陳志明上傳 B7731-02 的檢驗檔', [1], room).verdict).toBe('matched');
    expect(summary('陳志明上傳 B7731-03 的檢驗檔', [1], room).missing).toEqual(['B7731-03']);
  });

  it('flags a wrong citation in the text, which it cannot replace', () => {
    expect(summary('氬氣管遭料架壓扁（#7）').verdict).toBe('matched');
    expect(summary('氬氣管遭料架壓扁（#3）').verdict).toBe('uncited');
    expect(summary('氬氣管遭料架壓扁 (#99)').reason).toBe('unknown_source');
  });

  it("does not take the chat's own （#1） for one", () => {
    const room = snapshotOf([
      ['王建國', '早安'],
      ['陳志明', '機台（#1）已清潔'],
    ]);

    for (const text of ['機台（#1）已清潔', '陳志明：「機台（#1）已清潔」（#2）'])
      expect(summary(text, [2], room)).toMatchObject({ verdict: 'matched', sources: [2] });
  });

  it("needs none for the room's facts, or for nothing", () => {
    for (const text of ['WB-03 打線不良，事件仍在處理中。', '受影響 LOT：A2312-07、A2312-08', ''])
      expect(summary(text)).toMatchObject({ verdict: 'matched', sources: [] });
  });
});

describe('a wrong value that is right elsewhere in the room', () => {
  it.each([
    ['another LOT', 'A2312-07 暫扣於線邊倉', [2], 'A2312-07'],
    ['another LOT, with no citation', 'A2312-07 暫扣於線邊倉', [], 'A2312-07'],
    ['a number about something else', '氬氣管換新 35 個', [7], '35 個'],
    ['the sender of another source', '王建國查出氬氣管被壓扁。A2312-08 暫扣於線邊倉。', [2, 7], '王建國'],
  ])('is flagged: %s', (_name, text, sources, value) => {
    expect(summary(text, sources)).toMatchObject({
      verdict: 'mismatched',
      missing: [value],
      reason: 'missing_values',
    });
  });

  it.each([[[1]], [[1, 6]]])('is flagged with its correction when it cites %j', (sources) => {
    expect(summary('推球平均 18.2 g', sources)).toMatchObject({
      reason: 'corrected_later',
      missing: ['18.2 g'],
      sources: [1, 6],
    });
  });

  it("is flagged as an event's time", () => {
    expect(event('14:06', '陳志明更換氬氣管', [7]).verdict).toBe('matched');
    expect(event('14:03', '陳志明更換氬氣管', [7]).missing).toEqual(['14:03']);
    expect(event('2025-12-02 14:06', '陳志明更換氬氣管', [7]).verdict).toBe('mismatched');
  });

  it('is not taken for one when an event names who asked for it', () => {
    expect(event('14:06', 'At the request of 王建國, the argon hose was replaced.', [5, 7]).verdict).toBe(
      'matched',
    );
  });

  it('passes where the report also gives the correction', () => {
    const events = [
      statement('event', '推球平均 18.2 g', [1], '14:00'),
      statement('event', '推球平均更正為 16.2 g', [6], '14:05'),
    ];

    expect(summary('推球平均原報 18.2 g，更正為 16.2 g', [1, 6]).verdict).toBe('matched');
    expect(checkOf('timeline.events.0', reportOf(events, ROOM)).verdict).toBe('matched');
    expect(checkOf('timeline.events.0', reportOf(events.slice(0, 1), ROOM)).verdict).toBe('mismatched');
  });
});

describe('participants', () => {
  it.each([
    ['陳志明', '設備工程師', null],
    ['陈志明（設備）', 'WB-03 維修', null],
    ['王課長', '', null],
    ['周俊賢', '廠商', null],
    ['陳志民', '', 'unknown_participant'],
    ['林志明', '', 'unknown_participant'],
    ['Kevin Wang', '', 'unknown_participant'],
    ['Karen', '', 'unknown_participant'],
    ['陳志明', 'WB-09 維修', 'missing_values'],
  ])('%s, %s: %s', (name, role, reason) => {
    const content = { ...reportOf([], ROOM), participants: { members: [{ name, role }] } };

    expect(checkOf('participants.members.0', content).reason).toBe(reason);
  });
});

describe('a resolution in a room that is still active', () => {
  const resolution = (text: string, sources: number[], room = ROOM) =>
    checkOf('final_resolution', reportOf([statement('resolution', text, sources)], room), room);

  it('passes when a message tells of it as done', () => {
    expect(resolution('已更換氬氣管，流量恢復', [7]).verdict).toBe('matched');
  });

  it.each([
    ['a question', '已更換加熱棒', [4]],
    ['a plan', '已更換加熱棒', [5]],
    ['nothing', '事件已解決', []],
  ])('is flagged when it rests on %s', (_name, text, sources) => {
    expect(resolution(text, sources)).toMatchObject({
      verdict: 'mismatched',
      reason: 'unsupported_resolution',
    });
  });

  it('is flagged when the room was reopened after it', () => {
    const event = { kind: 'status_changed', from: 'resolved', to: 'active', resolution_notes: null } as const;
    const reopened = snapshotOf([...CHAT, ['王建國', '重新開啟', { message_type: 'system', event }]], {
      room: FACTS,
    });

    expect(resolution('已更換氬氣管，流量恢復', [7], reopened).reason).toBe('unsupported_resolution');
  });

  it('is flagged as a status', () => {
    const content = {
      ...reportOf([], ROOM),
      current_status: { status: 'resolved', description: '' },
    } as const;

    expect(checkOf('current_status', content).reason).toBe('unsupported_resolution');
  });
});

describe('a report', () => {
  it('lists the pins that nothing cites', () => {
    expect(checkReport(ROOM, reportOf([], ROOM)).omittedPins).toEqual([2]);
    expect(
      checkReport(ROOM, reportOf([statement('summary', 'A2312-08 暫扣於線邊倉')], ROOM)).omittedPins,
    ).toEqual([]);
  });

  it('keeps its text, and is unchanged by a second check, whatever it cites', () => {
    const reports = Object.values(SAMPLES).flatMap(({ snapshot, reports: all }) =>
      all.map((report) => ({ snapshot, report })),
    );
    const withoutSources = (content: ReportContent) =>
      JSON.stringify(content, (key, value) => (key === 'sources' ? undefined : value));
    fc.assert(
      fc.property(
        fc.constantFrom(...reports),
        fc.infiniteStream(fc.option(fc.array(fc.nat(28), { maxLength: 3 }), { freq: 2 })),
        ({ snapshot, report }, citations) => {
          const content = reportOf(
            report.map((one) => ({ ...one, sources: citations.next().value ?? one.sources })),
            snapshot,
          );
          const before = structuredClone(content);

          const checked = checkReport(snapshot, content);

          expect(content).toEqual(before);
          expect(withoutSources(checked.content)).toBe(withoutSources(content));
          expect(checkReport(structuredClone(snapshot), checked.content)).toEqual(checked);
        },
      ),
      { numRuns: 30 },
    );
  });

  it.each(['1', '一', 'a1-', '1,', '(#1', '「', '陳志明 12g，', 'Tom ', '12:30 ', 'one ', '更正 不是1 '])(
    'is checked though it is %j ten thousand characters long',
    (piece) => {
      const text = piece.repeat(10_000 / piece.length);
      const room = snapshotOf([
        ['陳志明', text],
        ['Tom Becker', text],
      ]);

      expect(summary(`${text}\nZ9-77`, [1], room).missing).toContain('Z9-77');
    },
  );

  it('takes any text, under any names', () => {
    const text = fc.string({
      unit: fc.oneof(
        fc.string({ unit: 'binary', maxLength: 1 }),
        fc.constantFrom(...'0123456789一十萬點半月號陳工#:/-.,(%aT '),
      ),
    });
    fc.assert(
      fc.property(text, text, text, (name, message, written) => {
        const room = snapshotOf([[name, message]]);
        const content = {
          ...reportOf([statement('event', written, [1], message)], room),
          participants: { members: [{ name, role: '' }] },
        };

        expect(checkOf('participants.members.0', content, room).verdict).toBe('matched');
      }),
      { numRuns: 300 },
    );
  });
});
