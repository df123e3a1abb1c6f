import pg from 'pg';
import type { Client } from '#test/support/client.js';
import { type DifyStandIn, replies, startDifyStandIn } from '#test/support/dify/index.js';
import { readDocx } from '#test/support/docx.js';
import { eventually } from '#test/support/eventually.js';
import { startGate } from '#test/support/gate.js';
import { type Installation, startInstallation, type TestWorker } from '#test/support/installation.js';
import { picture } from '#test/support/pictures.js';
import { systemProgram } from '#test/support/system-programs.js';

const redisProgram = systemProgram('redis-server');

(redisProgram ? describe : describe.skip)('reports in the full set-up', () => {
  let dify: DifyStandIn;
  let plant: Installation;
  let gate: Awaited<ReturnType<typeof startGate>>;
  let worker: TestWorker;
  let user: Client;

  beforeAll(async () => {
    dify = await startDifyStandIn();
    const settings = { DIFY_BASE_URL: dify.baseUrl, DIFY_API_KEY: dify.apiKey };
    plant = await startInstallation(redisProgram!, { settings });
    gate = await startGate(plant.s3.port);
    worker = await plant.addWorker({ S3_ENDPOINT: gate.url });
    user = await plant.apis[0]!.user('林線長');
  });
  afterEach(async () => {
    dify.reset();
    await plant.recover();
  });
  afterAll(async () => {
    await plant.close();
    gate.close();
    await dify.close();
  });

  async function incident(title: string) {
    const room = await user.openRoom({ title });
    await user.say(room, '固晶機吸嘴堵塞，已停機');
    expect((await user.upload(room, '吸嘴.jpg', await picture().jpeg().toBuffer())).status).toBe(201);
    return room;
  }

  async function generate(room) {
    const { report_id } = await user.ok('POST', `${room.path}/reports/generate`);
    return { room, id: report_id, path: `${room.path}/reports/${report_id}` };
  }

  const stageOf = async (report) => (await user.ok('GET', report.path)).stage;
  const timesAsked = ({ title }) => dify.chatRequests.filter(({ body }) => body.query.includes(title)).length;
  const waitsFor = (part: string, { id }) =>
    eventually(`the report to wait for the ${part}`, () =>
      worker.command.logs.some((line) => line.report_id === id && line.part === part),
    );

  /** The model takes the next request, and answers it once the function that this gives is called. */
  async function generateAndHold(room) {
    let release: (() => void) | undefined;
    dify.next((run) => void (release = () => replies.answer()(run)));
    const report = await generate(room);
    return { report, answer: await eventually('the model to be asked', () => release) };
  }

  async function expectWhole({ room, id, path }) {
    expect((await user.ended(room, id)).status).toBe('completed');
    const word = await readDocx((await user.get(`${path}/download`)).bytes);
    expect([word.text.includes(room.title), word.images.length]).toEqual([true, 1]);
    expect(await user.all(`${room.path}/reports`)).toHaveLength(1);
    expect(await user.all(`${room.path}/messages`)).toHaveLength(2);
  }

  it('survive kill -9 of the worker in each stage, and a saved answer is not asked for again', async () => {
    const titles = ['收集中', '撰寫中', '排版中', '上傳中'];
    const [collecting, writing, rendering, uploading] = await Promise.all(titles.map(incident));
    const { report: inWrite } = await generateAndHold(writing);

    gate.holds = ({ method, url }) => url!.includes((method === 'PUT' ? uploading : rendering).room_id);
    const [inRender, inUpload] = [await generate(rendering), await generate(uploading)];
    await eventually('both to reach the store', () =>
      [rendering, uploading].every(({ room_id }) => gate.held.join().includes(room_id)),
    );

    const blocker = new pg.Client(plant.settings.DATABASE_URL);
    await blocker.connect();
    await blocker.query('BEGIN; LOCK TABLE files');
    const inCollect = await generate(collecting);
    await eventually('the collection to begin', () => stageOf(inCollect));

    const reports = [inCollect, inWrite, inRender, inUpload];
    await worker.command.stop('SIGKILL');
    expect(await Promise.all(reports.map(stageOf))).toEqual(['collect', 'write', 'render', 'upload']);
    await blocker.end();
    gate.holds = () => false;

    await worker.start();
    // `ended` gives up after the minute that is promised.
    await Promise.all(reports.map(expectWhole));
    expect(reports.map(({ room }) => timesAsked(room))).toEqual([1, 2, 1, 1]);
  }, 180_000);

  it.each([
    ['restarted', () => plant.redis.stop()],
    ['wiped', () => plant.redis.wipe()],
  ])('are all made when Redis is %s while they wait', async (_, takeDown) => {
    const rooms = await Promise.all(
      ['第一件', '第二件', '第三件', '第四件', '第五件', '第六件'].map(incident),
    );
    // Four take every place of the worker, so the fifth waits in Redis and the sixth never gets there.
    const running = [];
    for (const room of rooms.slice(0, 4)) running.push(await generateAndHold(room));
    const waiting = await generate(rooms[4]);
    const job = `/admin/queues/api/queues/reports/${waiting.id}`;
    await eventually('its job', async () => (await plant.apis[0]!.admin.get(job)).status === 200);

    await takeDown();
    const unqueued = await generate(rooms[5]);
    await plant.redis.start();
    for (const { answer } of running) answer();

    await Promise.all([...running.map(({ report }) => report), waiting, unqueued].map(expectWhole));
    expect(worker.command.process.exitCode).toBeNull();
  });

  it('go to the second of two workers that a wiped Redis gave one report, and the first stops', async () => {
    const { report } = await generateAndHold(await incident('兩個人做'));
    await plant.redis.wipe();
    await plant.redis.start();
    await expectWhole(report);
    expect(await dify.chatRequests[0]!.abandoned).toBe(true);
  });

  it('keep an answer that arrives while PostgreSQL is down', async () => {
    const { report, answer } = await generateAndHold(await incident('資料庫重啟'));
    await plant.postgres.kill();
    answer();
    await waitsFor('database', report);

    await plant.recover();
    await expectWhole(report);
    expect(timesAsked(report.room)).toBe(1);
  });

  it('wait for a store that is down, rather than leave out the photo', async () => {
    const { report, answer } = await generateAndHold(await incident('儲存區停擺'));
    await plant.s3.kill();
    answer();
    await waitsFor('storage', report);
    expect(await stageOf(report)).toBe('render');

    await plant.recover();
    await expectWhole(report);
    expect(timesAsked(report.room)).toBe(1);
  });

  it('are cancelled from another process, with Redis down', async () => {
    const { report } = await generateAndHold(await incident('不要了'));
    await plant.redis.kill();
    expect(await user.ok('POST', `${report.path}/cancel`)).toMatchObject({ error_code: 'cancelled' });
    expect(await dify.chatRequests[0]!.abandoned).toBe(true);
  });
});
