import type { ReportContent } from '#libs/contracts';
import { createDataSource } from '#libs/database';
import type { Client } from '#test/support/client.js';
import { DIFY_ERRORS, type DifyStandIn, replies, startDifyStandIn } from '#test/support/dify/index.js';
import { CAUSE_SEQ, longRoom, openRoomWith } from '#test/support/dify/long-room.js';
import { readDocx } from '#test/support/docx.js';
import { eventually } from '#test/support/eventually.js';
import { startServer, type TestServer } from '#test/support/server.js';

let dify: DifyStandIn;
let server: TestServer;
let owner: Client, editor: Client, viewer: Client;
let room;

beforeAll(async () => {
  dify = await startDifyStandIn();
  server = await startServer({ DIFY_BASE_URL: dify.baseUrl, DIFY_API_KEY: dify.apiKey });
  [owner, editor, viewer] = await Promise.all(
    ['林志明', '陳怡君', '吳建宏'].map((name) => server.user(name)),
  );
});
// A fictional incident. Its first two messages say who joined.
beforeEach(async () => {
  dify.reset();
  room = await owner.openRoom({ lots: ['A2312-07'] }, [editor, [viewer, 'viewer']]);
  await owner.say(room, '迴焊爐溫度升到 268°C，已停機');
  await editor.say(room, 'A2312-07 共 9,600 顆先扣留');
  const { message_id } = await owner.say(room, '客戶要求週五前回覆');
  await owner.ok('PATCH', `${room.path}/messages/${message_id}`, { pinned: true });
});
afterAll(async () => {
  await server.close();
  await dify.close();
});

function draft(changes: Partial<ReportContent> = {}) {
  return replies.answer(
    JSON.stringify({
      summary: { content: '迴焊爐溫度升至攝氏 268 度而停機。', sources: [3] },
      timeline: { events: [] },
      participants: { members: [{ name: '林志明', role: '事件發起人' }] },
      resolution_process: { content: '陳怡君扣留 A2312-07，共九千六百顆。', sources: [4] },
      current_status: { status: 'active', description: '事件處理中。' },
      final_resolution: { has_resolution: false, content: '', sources: [] },
      ...changes,
    }),
  );
}

const checkAt = (report, path: string) => report.checks.find((check) => check.path === path);
const textsOf = async ({ path }) => [
  (await readDocx((await owner.get(`${path}/download`)).bytes)).text,
  (await owner.get(`${path}/markdown`)).body,
];
const generate = async (by: Client, body?: object) =>
  `${room.path}/reports/${(await by.ok('POST', `${room.path}/reports/generate`, body)).report_id}`;

describe('a report', () => {
  it('that paraphrases truly is matched, with its coverage and the pin that it leaves out', async () => {
    dify.next(draft());
    const report = await owner.report(room);
    expect(report).toMatchObject({
      unconfirmed: 0,
      omitted_pins: [5],
      coverage: { total: 5, in_full: 5, digested: 0, sampled: 0 },
    });
    expect(checkAt(report, 'resolution_process')).toMatchObject({ verdict: 'matched', sources: [4] });
    expect(dify.chatRequests).toHaveLength(1);
    for (const text of await textsOf(report)) expect(text).toContain('客戶要求週五前回覆');
  });

  it('is given the citations that its app leaves out or gets wrong, as the messages then were', async () => {
    dify.next(
      draft({
        summary: { content: '迴焊爐溫度升至 268°C 而停機。' } as any,
        resolution_process: { content: 'A2312-07 共 9600 顆已扣留。', sources: [99] },
      }),
    );
    const { path } = await owner.report(room);
    const first = (await owner.all(`${room.path}/messages`)).find(({ seq }) => seq === 3);
    await owner.ok('PATCH', `${room.path}/messages/${first.message_id}`, { content: '改過了' });

    const report = await owner.ok('GET', path);
    expect(report.content).toMatchObject({ summary: { sources: [3] }, resolution_process: { sources: [4] } });
    expect(report.cited_messages).toContainEqual(
      expect.objectContaining({ seq: 3, sender_name: '林志明', content: '迴焊爐溫度升到 268°C，已停機' }),
    );
  });

  it('keeps a wrong LOT, an unknown person and a baseless resolution in sight, marked 待確認', async () => {
    dify.next(
      draft({
        participants: { members: [{ name: '王大同', role: '廠長' }] },
        resolution_process: { content: '扣留 A2312-01 共 9,600 顆。', sources: [4] },
        final_resolution: { has_resolution: true, content: '更換風扇後恢復生產。', sources: [] },
      }),
    );
    dify.always(replies.error(DIFY_ERRORS.unauthorized));
    const report = await owner.report(room);

    expect(report).toMatchObject({ status: 'completed', unconfirmed: 3 });
    expect(checkAt(report, 'resolution_process')).toMatchObject({
      verdict: 'mismatched',
      missing: ['A2312-01'],
    });
    expect(checkAt(report, 'participants.members.0').reason).toBe('unknown_participant');
    expect(checkAt(report, 'final_resolution').reason).toBe('unsupported_resolution');
    for (const text of await textsOf(report))
      expect(text).toMatch(/A2312-01[^]{0,80}待確認|待確認[^]{0,80}A2312-01/);
    expect(await owner.all(`${room.path}/reports`)).toMatchObject([{ unconfirmed: 3 }]);
  });

  it('shows no unchecked draft, and does not pay for the draft again after a restart', async () => {
    dify.next(draft({ summary: { content: '溫度升至 286°C。', sources: [3] } }), replies.hang());
    const path = await generate(owner);
    await eventually('the correction', () => dify.chatRequests.length === 2);
    expect(await owner.ok('GET', path)).toMatchObject({
      progress: { step: 'correct' },
      content: null,
      checks: null,
      cited_messages: null,
    });

    await server.restart();
    expect((await owner.ended(room, path.split('/').at(-1)!)).status).toBe('completed');
    const [, correction, ...later] = dify.chatRequests.map(({ body }) => body.query);
    expect(later).toEqual([correction]);
  });

  it('on a long room is written, checked and laid out like any other', async () => {
    const long = await openRoomWith(server, owner, longRoom(600));
    const report = await owner.report(long, { writer: 'extractive' });
    expect(report.coverage).toMatchObject({ total: 600, in_full: 600 });
    expect(checkAt(report, 'summary')).toMatchObject({
      verdict: 'matched',
      sources: expect.arrayContaining([CAUSE_SEQ]),
    });
    for (const text of await textsOf(report)) expect(text).toContain('冷卻水閥 V-217 卡住');
  });

  it('is in English when asked, beside the same request in Chinese', async () => {
    dify.next(replies.hang());
    const chinese = await generate(owner);
    await eventually('the model to be asked', () => dify.chatRequests.length === 1);
    dify.next(replies.hang());
    const english = await generate(owner, { language: 'en' });
    expect(english).not.toBe(chinese);
    await eventually('the model to be asked again', () => dify.chatRequests.length === 2);
    for (const path of [chinese, english]) await owner.ok('POST', `${path}/cancel`);

    const report = await owner.report(room, { writer: 'extractive', language: 'en' });
    expect(report).toMatchObject({ language: 'en', unconfirmed: 0 });
    for (const text of await textsOf(report)) {
      expect(text).toContain('Timeline');
      expect(text).not.toMatch(/事件|報告/);
    }
    const refusal = await owner.post(`${room.path}/reports/generate`, { language: 'ja' });
    expect(refusal).toMatchObject({ status: 400, body: { message: expect.stringContaining('language') } });
  });
});

describe('cancelling', () => {
  it("is for the requester or an owner, ends the model's request, and frees the way for a new one", async () => {
    dify.next(replies.hang());
    const socket = await viewer.connect(room);
    const path = await generate(viewer);
    await eventually('the model to be asked', () => dify.chatRequests.length === 1);
    expect((await editor.post(`${path}/cancel`)).body.code).toBe('report_forbidden');

    const cancelled = { status: 'failed', error_code: 'cancelled', error_message: '報告已取消' };
    expect(await owner.ok('POST', `${path}/cancel`)).toMatchObject(cancelled);
    expect(await dify.chatRequests[0]!.abandoned).toBe(true);
    expect(await socket.hears('report_generation_failed')).toMatchObject({ error_code: 'cancelled' });
    expect(await viewer.ok('POST', `${path}/cancel`)).toMatchObject(cancelled);

    const next = await viewer.report(room);
    expect(next.status).toBe('completed');
    expect(await viewer.post(`${next.path}/cancel`)).toMatchObject({
      status: 409,
      body: { code: 'report_completed' },
    });
  });
});

describe('a download', () => {
  it('is in the audit trail, by format', async () => {
    const report = await owner.report(room, { writer: 'extractive' });
    await textsOf(report);
    const entries = await server.admin.all(`/api/audit?room_id=${room.room_id}&action=report_downloaded`);
    expect(JSON.stringify(entries)).toMatch(/markdown.*docx/);
  });
});

describe('a report from the first schema', () => {
  it('opens after an upgrade, in Chinese and with no claim to have been checked', async () => {
    const { path, content } = await owner.report(room, { writer: 'extractive' });
    const word = (await owner.get(`${path}/download`)).bytes;
    const dataSource = await createDataSource(server.databaseUrl).initialize();
    for (let left = dataSource.migrations.length; left > 1; left--) await dataSource.undoLastMigration();
    await dataSource.destroy();
    await server.restart();

    expect(await owner.ok('GET', path)).toMatchObject({
      content,
      language: 'zh-TW',
      checks: null,
      unconfirmed: null,
    });
    expect((await owner.get(`${path}/download`)).bytes).toEqual(word);
    expect((await owner.get(`${path}/markdown`)).body).toContain('268°C');
  });
});
