import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Client } from '#test/support/client.js';
import { type DifyStandIn, replies, startDifyStandIn } from '#test/support/dify/index.js';
import { eventually } from '#test/support/eventually.js';
import { startServer, type TestServer } from '#test/support/server.js';
import { startRedis } from '#test/support/services.js';
import { systemProgram } from '#test/support/system-programs.js';

const redisProgram = systemProgram('redis-server');

let dify: DifyStandIn;
let server: TestServer;
let user: Client;
let room;

beforeAll(async () => {
  dify = await startDifyStandIn();
  server = await startServer({ DIFY_BASE_URL: dify.baseUrl, DIFY_API_KEY: dify.apiKey });
  user = await server.user('林線長');
});
beforeEach(async () => {
  dify.reset();
  room = await user.openRoom();
  await user.say(room, '固晶機吸嘴堵塞，已停機');
});
afterAll(async () => {
  await server.close();
  await dify.close();
});

const generate = async (body?: object) =>
  (await user.ok('POST', `${room.path}/reports/generate`, body)).report_id;

/** A file where the room's folder of reports should be makes every upload fail. */
function breakStore() {
  const obstacle = join(server.dataDir, 'files', 'reports');
  rmSync(obstacle, { recursive: true, force: true });
  writeFileSync(obstacle, '');
  return () => rmSync(obstacle);
}

describe('a running report', () => {
  it('answers a repeated click, cannot be read yet, and resumes after a restart from its snapshot', async () => {
    dify.next(replies.hang());
    const clicks = await Promise.all([generate(), generate(), generate()]);
    const [reportId] = clicks;
    await eventually('the model to be asked', () => dify.chatRequests.length === 1);
    expect([...clicks, await generate()]).toEqual([reportId, reportId, reportId, reportId]);
    expect(await generate({ writer: 'extractive' })).not.toBe(reportId);

    const path = `${room.path}/reports/${reportId}`;
    expect(await user.ok('GET', path)).toMatchObject({
      status: 'generating_content',
      stage: 'write',
      stage_message: 'AI 正在分析並生成報告內容...',
      content: null,
    });
    for (const format of ['download', 'markdown'])
      expect((await user.get(`${path}/${format}`)).status).toBe(409);

    await user.say(room, '這是之後才說的');
    await server.restart();
    expect((await user.ended(room, reportId)).status).toBe('completed');
    expect(dify.chatRequests).toHaveLength(2);
    expect(dify.chatRequests[1]!.body.query).toBe(dify.chatRequests[0]!.body.query);
  });

  it('outlasts a store that is briefly away, without paying for the model twice', async () => {
    const mend = breakStore();
    const reportId = await generate();
    await eventually('the report to wait', () =>
      server.command.logs.some((line) => line.report_id === reportId && line.stage === 'upload'),
    );
    const path = `${room.path}/reports/${reportId}`;
    expect(await user.ok('GET', path)).toMatchObject({
      status: 'assembling_document',
      stage_message: '正在組裝報告文件...',
    });
    expect((await user.get(`${path}/markdown`)).status).toBe(409);

    mend();
    expect((await user.ended(room, reportId)).status).toBe('completed');
    expect(dify.chatRequests).toHaveLength(1);
  });

  it('fails when the store stays away for an hour, in plain words for the user and technical ones for administrators', async () => {
    await server.restart({ RUN_WORKER: 'false' });
    const reportId = await generate();
    await server.sql("UPDATE generated_reports SET generated_at = now() - interval '1 hour'");
    const mend = breakStore();
    await server.restart({ RUN_WORKER: 'true' });
    const socket = await user.connect();
    const report = await user.ended(room, reportId).finally(mend);
    expect(report).toMatchObject({ status: 'failed', stage: 'upload', error_code: 'internal' });
    expect(JSON.stringify([report, await socket.hears('report_generation_failed')])).not.toContain(
      server.dataDir,
    );
    expect((await server.admin.ok('GET', report.path)).technical_error).toContain('ENOTDIR');
  });

  it('is finished when its row is older than its job, as after a restore beside the old queue', async () => {
    const { report_id } = await user.report(room);
    await server.sql(
      "UPDATE generated_reports SET status = 'assembling_document', docx_storage_path = NULL WHERE report_id = $1",
      [report_id],
    );
    expect((await user.ended(room, report_id)).status).toBe('completed');
    expect(dify.chatRequests).toHaveLength(1);
  });

  it('is taken up again after the process is killed', async () => {
    dify.next(replies.hang());
    const reportId = await generate();
    await eventually('the model to be asked', () => dify.chatRequests.length === 1);
    await server.command.stop('SIGKILL');
    await server.start();
    expect((await user.ended(room, reportId)).status).toBe('completed');
  });
});

describe('a waiting report', () => {
  beforeEach(() => server.restart({ RUN_WORKER: 'false' }));

  it('is made even though the queue lost its job', async () => {
    const reportId = await generate();
    const job = `/admin/queues/api/queues/reports/${reportId}`;
    await eventually('the job', async () => (await server.admin.get(job)).status === 200);
    await server.admin.ok('PUT', `${job}/clean`);
    expect((await server.admin.get(job)).status).toBe(404);

    await server.restart({ RUN_WORKER: 'true' });
    expect((await user.ended(room, reportId)).status).toBe('completed');
  });

  it('fails if the last message is deleted before it is collected', async () => {
    const reportId = await generate();
    const [{ message_id }] = await user.all(`${room.path}/messages`);
    await user.ok('DELETE', `${room.path}/messages/${message_id}`);
    await server.restart({ RUN_WORKER: 'true' });
    expect(await user.ended(room, reportId)).toMatchObject({ status: 'failed', error_code: 'no_messages' });
  });
});

(redisProgram ? describe : describe.skip)('while Redis is away', () => {
  it('people still talk, readiness says so, and an accepted report is made on its return', async () => {
    const redis = await startRedis(redisProgram!);
    try {
      await server.restart(redis.settings);
      const socket = await user.connect(room);
      await redis.kill();

      await user.say(room, '還能說話');
      expect((await socket.hears('message_created')).message.content).toBe('還能說話');
      const reportId = await generate();
      expect(await server.anonymous.get('/health/ready')).toMatchObject({
        status: 503,
        body: { checks: { database: 'ok', queue: 'error' } },
      });

      await redis.start();
      expect((await user.ended(room, reportId)).status).toBe('completed');
    } finally {
      await redis.close();
    }
    expect(await server.command.stop()).toBe(0);
  });
});
