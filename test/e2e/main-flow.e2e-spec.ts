import { createHash, randomBytes } from 'node:crypto';
import { messagePageSchema, reportSchema, roomFileSchema, roomSchema } from '#libs/contracts';
import { Command } from '#test/support/command.js';
import { readDocx } from '#test/support/docx.js';
import { picture } from '#test/support/pictures.js';
import { startServer, type TestServer } from '#test/support/server.js';
import { startPostgres, startRedis, startS3 } from '#test/support/services.js';
import { systemProgram } from '#test/support/system-programs.js';

const redisProgram = systemProgram('redis-server');

/** A fictional incident, from the first message to the Word file. */
async function expectMainFlow(server: TestServer) {
  expect((await server.anonymous.get('/health/ready')).body).toEqual({
    status: 'ok',
    checks: { database: 'ok', queue: 'ok', storage: 'ok' },
  });
  const [leader, engineer] = [await server.user('林線長'), await server.user('陳工程師')];
  const room = await leader.openRoom({ title: '回焊爐溫度異常', lots: ['A2312-07'] }, [engineer]);
  const [leaderSocket, engineerSocket] = [await leader.connect(room), await engineer.connect(room)];

  await leader.say(room, '回焊爐第五區溫度升到 268°C，超過上限 250°C，產線已停機');
  await engineerSocket.ask('send_message', { room_id: room.room_id, content: '收到', client_id: 'a' });
  await engineer.say(room, '原因是第五區熱電偶鬆脫，讀值偏低造成持續加熱');
  const photo = await engineer.upload(room, '熱電偶.jpg', await picture(2400, 1800).jpeg().toBuffer(), {
    caption: '鬆脫的熱電偶',
  });
  // Larger than one S3 part.
  const dump = randomBytes(12 * 2 ** 20);
  const stored = await engineer.upload(room, 'controller.bin', dump);
  await engineer.say(room, '已更換熱電偶並鎖緊，爐溫恢復 245°C，試產 20 片檢查正常');
  await leader.ok('PATCH', room.path, { status: 'resolved', resolution_notes: '更換熱電偶後復機' });

  await leaderSocket.hears('message_created', ({ message }) => message.event?.to === 'resolved');
  expect(leaderSocket.heard('message_created').map(({ message }) => message.seq)).toEqual([
    2, 3, 4, 5, 6, 7, 8,
  ]);
  expect(roomFileSchema.parse(photo.body)).toMatchObject({ file_type: 'image', width: 1600, height: 1200 });
  expect(roomSchema.parse(await engineer.ok('GET', room.path))).toMatchObject({
    status: 'resolved',
    unread_count: 1,
  });
  expect(messagePageSchema.parse(await engineer.ok('GET', `${room.path}/messages`)).items).toHaveLength(8);

  const download = `${room.path}/files/${stored.body.file_id}/download`;
  expect(stored.body.sha256).toBe(createHash('sha256').update(dump).digest('hex'));
  expect((await leader.get(download)).bytes.equals(dump)).toBe(true);
  expect((await leader.get(download, { Range: 'bytes=100-199' })).bytes).toEqual(dump.subarray(100, 200));

  const report = await leader.report(room);
  expect(reportSchema.parse(report)).toMatchObject({ status: 'completed', writer: 'extractive' });
  expect(await engineerSocket.hears('report_generated')).toMatchObject({
    report_id: report.report_id,
    generated_by: leader.userId,
  });

  const word = await readDocx((await engineer.get(`${report.path}/download`)).bytes);
  for (const fact of [
    '生產線異常處理報告 - 回焊爐溫度異常',
    'A2312-07',
    '268°C',
    '熱電偶鬆脫',
    '更換熱電偶後復機',
  ]) {
    expect(word.text).toContain(fact);
  }
  expect(word.text).not.toContain('收到');
  expect(word.images).toHaveLength(1);
  expect(await engineer.ok('GET', `${report.path}/markdown`)).toContain('A2312-07');
  expect((await server.admin.get('/admin/queues/api/queues')).body.queues[0].name).toBe('reports');
}

describe('with no settings', () => {
  let server: TestServer;
  beforeAll(async () => (server = await startServer()));
  afterAll(() => server.close());

  it('takes an incident from chat to report', () => expectMainFlow(server));
});

(redisProgram ? describe : describe.skip)('on DATABASE_URL, Redis and S3', () => {
  let services: { settings: object; close(): Promise<void> }[];
  let settings: Record<string, string>;
  let server: TestServer;

  beforeAll(async () => {
    services = await Promise.all([startPostgres(), startRedis(redisProgram!), startS3()]);
    settings = Object.assign({}, ...services.map((service) => service.settings));
    server = await startServer(settings);
  });
  afterAll(async () => {
    await server.close();
    await Promise.all(services.map((service) => service.close()));
  });

  it('takes an incident from chat to report', () => expectMainFlow(server));

  it('does so with the worker in a process of its own', async () => {
    await server.restart({ RUN_WORKER: 'false' });
    const worker = new Command('worker', server.folder, settings);
    try {
      await expectMainFlow(server);
    } finally {
      expect(await worker.stop()).toBe(0);
    }
    expect(worker.output).toContain('Report completed');
    expect(await server.command.stop()).toBe(0);
  });
});
