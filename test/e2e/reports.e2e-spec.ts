import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Client } from '#test/support/client.js';
import { readDocx } from '#test/support/docx.js';
import { eventually } from '#test/support/eventually.js';
import { picture } from '#test/support/pictures.js';
import { startServer, type TestServer } from '#test/support/server.js';

const UNRESOLVED = '注意:本報告生成時事件尚未結案';

let server: TestServer;
let owner: Client, viewer: Client;

beforeAll(async () => {
  server = await startServer({ REPORT_STORAGE_PATH: 'plant/報告', REPORT_FONT: '思源宋體' });
  [owner, viewer] = [await server.user('林線長'), await server.user('吳課長')];
});
afterAll(() => server.close());

/** A fictional incident. */
async function incident(fields = {}) {
  const room = await owner.openRoom(
    { title: 'Line 3 過熱', lots: ['A2312-07'], equipment: 'RF-03', ...fields },
    [[viewer, 'viewer']],
  );
  await owner.say(room, 'Line 3 溫度異常升高中，已到 268°C');
  return room;
}

const wordOf = async (report) => readDocx((await owner.get(`${report.path}/download`)).bytes);
const headingsOf = (word) =>
  word.paragraphs.filter(({ style }) => style === 'Heading1').map(({ text }) => text);

describe('asking for a report', () => {
  it('is refused until a person has said something that still stands', async () => {
    const room = await owner.openRoom({}, [viewer]);
    await owner.ok('DELETE', `${room.path}/messages/${(await owner.say(room, 'x')).message_id}`);
    expect(await owner.post(`${room.path}/reports/generate`)).toMatchObject({
      status: 422,
      body: { message: '事件聊天室尚無訊息記錄,無法生成報告' },
    });
    expect(await owner.all(`${room.path}/reports`)).toEqual([]);
  });

  it('warns of an active room, in the answer and in the report', async () => {
    const room = await incident();
    const accepted = await viewer.post(`${room.path}/reports/generate`);
    expect(accepted).toMatchObject({ status: 202, body: { status: 'pending', warning: UNRESOLVED } });
    const report = await viewer.ended(room, accepted.body.report_id);
    const word = await wordOf(report);
    expect(word.text).toContain(UNRESOLVED);
    expect(await owner.ok('GET', `${report.path}/markdown`)).toContain(UNRESOLVED);
    expect(headingsOf(word)).toEqual([
      '事件摘要',
      '事件時間軸',
      '參與人員',
      '處理過程',
      '目前狀態',
      '附件',
      '附錄：引用的訊息',
    ]);
    expect(word.text).toContain('本事件無附件檔案');
  });

  it('tells the room of each stage, and of the end', async () => {
    const room = await incident();
    const socket = await viewer.connect(room);
    const { report_id, generated_at } = await owner.report(room);
    expect(await socket.hears('report_generated')).toEqual({
      type: 'report_generated',
      room_id: room.room_id,
      report_id,
      report_title: '生產線異常處理報告 - Line 3 過熱',
      generated_by: owner.userId,
      generated_at,
    });
    expect(socket.heard('report_progress').map(({ status, stage }) => [status, stage])).toEqual([
      ['pending', null],
      ['collecting_data', 'collect'],
      ['generating_content', 'write'],
      ['assembling_document', 'render'],
      ['assembling_document', 'upload'],
      ['completed', null],
    ]);
  });

  it('again makes another, and the list has the newest first', async () => {
    const room = await incident();
    const [first, second] = [await owner.report(room), await viewer.report(room)];
    expect(await viewer.all(`${room.path}/reports?limit=1`)).toMatchObject([
      { report_id: second.report_id, status: 'completed', generated_by: viewer.userId },
      { report_id: first.report_id, status: 'completed', generated_by: owner.userId },
    ]);
  });

  it('shows in Bull Board as a job that carries only its id, with its stage and log', async () => {
    const { report_id } = await owner.report(await incident());
    const path = `/admin/queues/api/queues/reports/${report_id}`;
    const { job } = await eventually('the job to end', async () => {
      const details = await server.admin.ok('GET', path);
      return details.status === 'completed' && details;
    });
    expect([job.data, job.progress]).toEqual([{ report_id }, { stage: 'upload' }]);
    expect((await server.admin.ok('GET', `${path}/logs`)).join()).toMatch(/collect.*write.*render.*upload/);
    const page = await server.admin.ok('GET', '/admin/queues');
    expect(page).toContain('<title>Task Reporter</title>');
    expect(page).not.toMatch(/https?:/);
  });
});

describe('with no DIFY_API_KEY', () => {
  it('the start warns, health says so, and the extractive writer writes and says that it did', async () => {
    expect(server.command.logs).toContainEqual(
      expect.objectContaining({
        level: 'warn',
        message: 'DIFY_API_KEY not configured - AI report generation will be unavailable',
      }),
    );
    expect(await viewer.ok('GET', '/api/reports/health')).toEqual({
      status: 'error',
      message: 'DIFY_API_KEY 未設定,請聯繫系統管理員',
      writer: 'extractive',
    });
    const report = await owner.report(await incident());
    expect(report).toMatchObject({ writer: 'extractive', prompt_tokens: null, error_message: null });
    expect((await wordOf(report)).text).toContain('未使用 AI');
  });

  it('asking for Dify is refused', async () => {
    const answer = await owner.post(`${(await incident()).path}/reports/generate`, { writer: 'dify' });
    expect(answer).toMatchObject({ status: 422, body: { code: 'ai_not_configured' } });
  });
});

describe('the snapshot', () => {
  it('holds members, messages and files with their context, and nothing deleted', async () => {
    const room = await incident();
    const { body: photo } = await owner.upload(room, 'defect.png', await picture().png().toBuffer(), {
      caption: '表面瑕疵',
    });
    const { body: mistake } = await owner.upload(room, '私人照片.png', await picture().png().toBuffer());
    await owner.ok('DELETE', `${room.path}/messages/${mistake.message_id}`);
    await owner.say(room, '已通知設備');
    const { report_id } = await owner.report(room);

    const [{ snapshot }] = await server.sql('SELECT snapshot FROM generated_reports WHERE report_id = $1', [
      report_id,
    ]);
    expect(snapshot.members).toMatchObject([
      { display_name: '林線長', role: 'owner' },
      { display_name: '吳課長', role: 'viewer' },
    ]);
    expect(snapshot.messages.map(({ seq }) => seq)).toEqual([1, 2, 3, 5]);
    expect(snapshot.files).toMatchObject([
      {
        file_id: photo.file_id,
        filename: 'defect.png',
        uploader_display_name: '林線長',
        uploaded_at: photo.uploaded_at,
        caption: '表面瑕疵',
        context_before: 'Line 3 溫度異常升高中，已到 268°C',
        context_after: '已通知設備',
      },
    ]);
  });

  it('keeps a report as it was, however the room changes', async () => {
    const room = await incident();
    const report = await owner.report(room);
    const markdown = await owner.ok('GET', `${report.path}/markdown`);
    await owner.ok('PATCH', room.path, { title: '改名', status: 'resolved', lots: [] });
    expect(await owner.ok('GET', `${report.path}/markdown`)).toBe(markdown);
  });
});

describe('the documents', () => {
  it('of a resolved room have every section, the facts and the photos', async () => {
    const room = await incident({ title: 'A/B 線過熱' });
    await owner.upload(room, 'wide.jpg', await picture(4000, 1000).jpeg().toBuffer(), { caption: '爐口' });
    await owner.upload(room, 'tall.jpg', await picture(400, 4000).jpeg().toBuffer());
    await owner.upload(room, 'oven.log', 'E-204');
    await owner.ok('PATCH', room.path, { status: 'resolved', resolution_notes: '更換風扇\n隔日複查' });
    const accepted = await viewer.ok('POST', `${room.path}/reports/generate`);
    const report = await viewer.ended(room, accepted.report_id);
    expect(accepted).not.toHaveProperty('warning');

    const { headers } = await viewer.get(`${report.path}/download`);
    const taipeiDay = new Date(Date.parse(report.generated_at) + 8 * 3_600_000).toISOString().slice(0, 10);
    expect(headers.get('Content-Type')).toBe(
      'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    );
    expect(headers.get('Content-Disposition')).toMatch(/^attachment; /);
    expect(decodeURIComponent(headers.get('Content-Disposition')!.split("UTF-8''")[1]!)).toBe(
      `生產線異常處理報告 - A_B 線過熱_${taipeiDay}.docx`,
    );
    expect(server.storedKeys(report.report_id)).toEqual([
      `plant/報告/${room.room_id}/${report.report_id}.docx`,
    ]);

    const sections = [
      '事件摘要',
      '事件時間軸',
      '參與人員',
      '處理過程',
      '目前狀態',
      '最終處置結果',
      '附件',
      '附錄：引用的訊息',
    ];
    const facts = [
      '生成時間',
      taipeiDay,
      '事件編號',
      room.incident_no,
      '生成者',
      '吳課長',
      'RF-03',
      'A2312-07',
      '爐口',
      'oven.log',
      '隔日複查',
    ];
    const [word, markdown] = [await wordOf(report), await viewer.get(`${report.path}/markdown`)];
    expect(headingsOf(word)).toEqual(sections);
    expect(markdown.headers.get('Content-Type')).toBe('text/markdown; charset=utf-8');
    expect(markdown.body.match(/(?<=^## ).*/gm)).toEqual(sections);
    for (const text of [word.text, markdown.body]) {
      for (const fact of facts) expect(text).toContain(fact);
      expect(text).not.toContain(UNRESOLVED);
    }
    expect(word.part('word/styles.xml')).toContain('w:eastAsia="思源宋體"');
    expect(word.images.map(({ widthCm, heightCm }) => Math.round((10 * widthCm) / heightCm) / 10)).toEqual([
      4, 0.1,
    ]);
    for (const { widthCm, heightCm } of word.images)
      expect([widthCm <= 15, heightCm < 25]).toEqual([true, true]);
  });

  it.each([
    ['is gone', (path: string) => rmSync(path)],
    ['is damaged', (path: string) => writeFileSync(path, 'not a picture')],
  ])('still complete when an image %s', async (_, spoil) => {
    const room = await incident();
    const jpeg = await picture().jpeg().toBuffer();
    const { body: lost } = await owner.upload(room, '遺失.jpg', jpeg);
    await owner.upload(room, 'fine.jpg', jpeg);
    spoil(join(server.dataDir, 'files', server.storedKeys(`${lost.file_id}.preview`)[0]!));

    const word = await wordOf(await owner.report(room));
    expect(word.text).toContain('[圖片無法載入: 遺失.jpg]');
    expect(word.images).toHaveLength(1);
    expect(server.command.logs).toContainEqual(
      expect.objectContaining({ level: 'warn', file_id: lost.file_id, room_id: room.room_id }),
    );
  });

  it("keep people's text as text", async () => {
    const text = '</w:t><b>故障</b> | ![x](y.png) [a](b)';
    const room = await incident({ title: text });
    const { message_id } = await owner.say(room, `${text}\u0008\n# 標題`);
    await owner.ok('PATCH', `${room.path}/messages/${message_id}`, { pinned: true });
    const report = await owner.report(room);

    const word = await wordOf(report);
    expect(word.paragraphs[0]!.text).toBe(`生產線異常處理報告 - ${text}`);
    expect(word.part('word/document.xml')).not.toContain('\u0008');
    expect(await owner.ok('GET', `${report.path}/markdown`)).not.toMatch(
      /(?<!\\)<b>|(?<!\\)\[[ax]\]\(|^# 標題/m,
    );
  });
});
