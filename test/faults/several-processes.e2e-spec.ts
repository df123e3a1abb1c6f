import { readdirSync } from 'node:fs';
import type { Client } from '#test/support/client.js';
import { holdLocks } from '#test/support/databases.js';
import { eventually } from '#test/support/eventually.js';
import { type Installation, startInstallation } from '#test/support/installation.js';
import { METRICS_TOKEN, scrape } from '#test/support/metrics.js';
import { PASSWORD, type TestServer } from '#test/support/server.js';
import type { TestSocket } from '#test/support/socket.js';
import { systemProgram } from '#test/support/system-programs.js';
import { allGetThrough, expectNothingLostOrDoubled, Talker } from '#test/support/talker.js';

const redisProgram = systemProgram('redis-server');

(redisProgram ? describe : describe.skip)('two API processes and two workers', () => {
  let installation: Installation;
  let a: TestServer, b: TestServer;
  /** Amy is at `a`, and Ben at `b`. */
  let amy: Client, ben: Client, room;
  let talkers: Talker[] = [];

  beforeAll(async () => {
    installation = await startInstallation(redisProgram!, {
      apis: 2,
      workers: 2,
      settings: { METRICS_TOKEN, RATE_LIMIT_PER_MINUTE: '1000000' },
    });
    [a, b] = installation.apis as [TestServer, TestServer];
  }, 180_000);
  beforeEach(async () => {
    [amy, ben] = await Promise.all([a.user('艾美'), b.user('阿本')]);
    room = await amy.openRoom({}, [ben]);
  });
  afterEach(() => Promise.all(talkers.splice(0).map((talker) => talker.leave())));
  afterAll(() => installation.close());

  const seesPresent = (socket: TestSocket, ...names: string[]) =>
    eventually(`the presence of ${names}`, () => {
      const users = socket.heard('presence').at(-1)?.users ?? [];
      return String(users.map(({ display_name }) => display_name).sort()) === String(names.sort());
    });

  it('that start at once migrate once, and make one administrator and one bucket', async () => {
    expect(await a.sql('SELECT name FROM migrations GROUP BY name HAVING count(*) > 1')).toEqual([]);
    expect(await a.sql('SELECT user_id FROM users WHERE is_admin')).toHaveLength(1);
    expect((a.command.output + b.command.output).match(/^Administrator:/gm)).toHaveLength(1);
    expect(readdirSync(installation.s3.directory)).toEqual(['task-reporter']);
  });

  it('pass on messages, files, typing and presence', async () => {
    const [amys, bens] = await Promise.all([amy.connect(room), ben.connect(room)]);
    await Promise.all([seesPresent(amys, '艾美', '阿本'), seesPresent(bens, '艾美', '阿本')]);
    await amys.ask('typing', room);
    expect((await bens.hears('typing')).user_id).toBe(amy.userId);

    await amy.upload(room, 'a.log', '壓力 5 bar');
    const { message } = await bens.hears('message_created');
    expect(await ben.ok('GET', `${room.path}/files/${message.file.file_id}/download`)).toBe('壓力 5 bar');
    expect(bens.heard('message_created')).toHaveLength(1);

    bens.io.close();
    await seesPresent(amys, '艾美');
  });

  it('make each report once, tell both sides, and count it where it was made', async () => {
    const sockets = await Promise.all([amy.connect(room), ben.connect(room)]);
    await amy.say(room, '三號線停機，已更換濾網');
    const reports = await Promise.all([amy.report(room), ben.report(room)]);
    for (const socket of sockets) {
      await eventually('both reports', () => socket.heard('report_generated').length >= 2);
      const heard = socket.heard('report_generated').map(({ report_id }) => report_id);
      expect(heard.sort()).toEqual(reports.map(({ report_id }) => report_id).sort());
      expect(socket.heard('report_progress')).not.toEqual([]);
    }
    const series = 'task_reporter_reports_total{writer="extractive",result="completed"}';
    const counts = await Promise.all(
      installation.workers.map(async (one) => (await scrape(one))[series] ?? 0),
    );
    expect(counts[0]! + counts[1]!).toBe(2);
  });

  it("show a worker's health to anyone, and nothing else", async () => {
    const { url } = installation.workers[0]!;
    const paths = ['/health/live', '/health/ready', '/metrics', '/api/rooms', '/'];
    const answers = await Promise.all(paths.map((path) => fetch(url + path)));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 401, 404, 404]);
  });

  it('cut off a member who is removed at the other', async () => {
    const [amys, bens] = await Promise.all([amy.connect(room), ben.connect(room)]);
    await amy.ok('DELETE', `${room.path}/members/${ben.userId}`);
    await amy.say(room, '機密');
    // It follows the message on the same way through Redis.
    await amy.openRoom({ visibility: 'open' });
    await bens.hears('room_opened');
    expect(JSON.stringify(bens.heard())).not.toContain('機密');
    await seesPresent(amys, '艾美');
  });

  it.each([
    ['removes the sender', 'DELETE', undefined, 'room_forbidden'],
    ['makes the sender a viewer', 'PATCH', { role: 'viewer' }, 'role_forbidden'],
  ])('refuse a send that was admitted just before the other %s', async (_, method, body, code) => {
    const bens = await ben.connect(room);
    await bens.ask('send_message', { room_id: room.room_id, content: '還能說話' });
    const gate = await holdLocks(
      a.databaseUrl,
      `SELECT FROM rooms WHERE room_id = '${room.room_id}' FOR UPDATE`,
    );
    const change = amy.ok(method, `${room.path}/members/${ben.userId}`, body);
    await gate.reached();
    const answer = bens.ask('send_message', { room_id: room.room_id, content: '太遲了' });
    await gate.reached(2);
    await gate.release();
    await change;
    expect(await answer).toMatchObject({ ok: false, code });
    expect(JSON.stringify(await amy.all(`${room.path}/messages`))).not.toContain('太遲了');
  });

  it('disconnect a session that is ended at the other', async () => {
    const bens = await ben.connect(room);
    await ben.at(a).ok('POST', '/api/auth/logout');
    await bens.disconnected();
    expect((await ben.get('/api/auth/me')).status).toBe(401);
  });

  it('take away what is revoked with no word to either, as by a command', async () => {
    const chief = await a.account('課長', { is_admin: true });
    const [amys, bens, chiefs] = await Promise.all([
      amy.connect(room),
      ben.connect(room),
      chief.connect(room),
    ]);
    await seesPresent(amys, '艾美', '阿本', '課長');
    await a.sql('DELETE FROM sessions WHERE user_id = $1', [ben.userId]);
    await a.sql('UPDATE users SET is_admin = false WHERE user_id = $1', [chief.userId]);
    await Promise.all([bens.disconnected(), chiefs.hears('catch_up'), seesPresent(amys, '艾美')]);

    await amy.say(room, '機密');
    await chiefs.settled();
    expect(chiefs.heard('message_created')).toEqual([]);
  });

  it('tell a client of a change that was committed and never announced', async () => {
    const bens = await ben.connect(room);
    await a.sql('UPDATE rooms SET revision = revision + 1 WHERE room_id = $1', [room.room_id]);
    expect(await bens.hears('catch_up')).toEqual({ type: 'catch_up', room_id: null });
  });

  it('count wrong passwords together', async () => {
    const guess = (server: TestServer, password: string) =>
      server.anonymous.post('/api/auth/login', { username: amy.userId, password });
    for (let count = 0; count < 10; count++)
      expect((await guess(count % 2 ? a : b, 'wrong')).status).toBe(401);
    for (const server of [a, b]) expect((await guess(server, PASSWORD)).body.code).toBe('too_many_sign_ins');
  });

  it('lose nothing when one is killed while people send: they move to the other', async () => {
    talkers = [new Talker(amy, room, [a, b]), new Talker(ben, room, [a, b]), new Talker(ben, room, [b])];
    const chief = await a.account('課長', { is_admin: true });
    await chief.connect(room);
    const watcher = await ben.connect(room);
    await Promise.all([allGetThrough(talkers), seesPresent(watcher, '艾美', '阿本', '課長')]);

    await a.command.stop('SIGKILL');
    try {
      await seesPresent(watcher, '艾美', '阿本');
      await expectNothingLostOrDoubled(ben, room, talkers);
    } finally {
      await a.start();
    }
  });

  it('give a person one allowance of writes', async () => {
    const strict = await installation.addApi({ RATE_LIMIT_PER_MINUTE: '3' });
    await ben.say(room, '一');
    await ben.say(room, '二');
    await ben.at(strict).say(room, '三');
    expect((await ben.at(strict).post(`${room.path}/messages`, { content: '四' })).body.code).toBe(
      'rate_limited',
    );
  });
});
