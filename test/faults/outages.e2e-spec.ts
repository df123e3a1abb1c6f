import { readdirSync } from 'node:fs';
import pg from 'pg';
import type { Answer, Client } from '#test/support/client.js';
import { eventually } from '#test/support/eventually.js';
import { type Installation, startInstallation } from '#test/support/installation.js';
import { METRICS_TOKEN, scrape } from '#test/support/metrics.js';
import { picture } from '#test/support/pictures.js';
import { PASSWORD, type TestServer } from '#test/support/server.js';
import { beginUpload } from '#test/support/slow-upload.js';
import { systemProgram } from '#test/support/system-programs.js';
import { allGetThrough, expectNothingLostOrDoubled, Talker } from '#test/support/talker.js';

// A part stays down until its callers have been answered, so a request that hangs fails its test.

const redisProgram = systemProgram('redis-server');

(redisProgram ? describe : describe.skip)('an outage', () => {
  let installation: Installation;
  let a: TestServer, b: TestServer;
  /** Amy is at `a`, and Ben at `b`. */
  let amy: Client, ben: Client, room;
  let talkers: Talker[] = [];

  beforeAll(async () => {
    const settings = { METRICS_TOKEN, RATE_LIMIT_PER_MINUTE: '1000000' };
    installation = await startInstallation(redisProgram!, { apis: 2, workers: 1, settings });
    [a, b] = installation.apis as [TestServer, TestServer];
    [amy, ben] = await Promise.all([a.user('艾美'), b.user('阿本')]);
  }, 180_000);
  beforeEach(async () => (room = await amy.openRoom({}, [ben])));
  afterEach(async () => {
    await installation.recover();
    await Promise.all(talkers.splice(0).map((talker) => talker.leave()));
  });
  afterAll(() => installation.close());

  async function startTalking() {
    talkers = [new Talker(amy, room, [a]), new Talker(ben, room, [b])];
    await allGetThrough(talkers);
  }

  const refusal = (part: string) => ({
    code: 'service_unavailable',
    details: { part },
    request_id: expect.any(String),
  });

  function expectUnavailable(part: string, { status, body, headers }: Answer) {
    expect([status, body, headers.get('Retry-After')]).toMatchObject([503, refusal(part), '3']);
  }

  async function expectOnlyDown(...parts: string[]) {
    const [ready, live, metrics] = await Promise.all([
      amy.get('/health/ready'),
      amy.get('/health/live'),
      scrape(a),
    ]);
    expect([ready.status, live.status]).toEqual([503, 200]);
    expect(Object.keys(ready.body.checks).filter((part) => ready.body.checks[part] === 'error')).toEqual(
      parts,
    );
    for (const part of parts) expect(metrics[`task_reporter_part_up{part="${part}"}`]).toBe(0);
  }

  /** The same processes as before, of which none met a fault of its own. */
  async function expectRecovery() {
    await installation.recover();
    await expectNothingLostOrDoubled(amy, room, talkers);
    for (const { command } of [a, b, ...installation.workers]) {
      expect(command.process.exitCode).toBeNull();
      expect(command.logs.filter(({ message }) => message === 'A request failed')).toEqual([]);
    }
  }

  describe('of PostgreSQL', () => {
    it.each(['stop', 'kill', 'freeze'] as const)(
      'by %s is a 503 everywhere, and loses nothing',
      async (fault) => {
        const socket = await amy.connect();
        await startTalking();
        await installation.postgres[fault]();

        const [read, signIn, joining, handshake] = await Promise.all([
          amy.get('/api/rooms'),
          a.anonymous.post('/api/auth/login', { username: amy.userId, password: PASSWORD }),
          socket.ask('join_room', { room_id: room.room_id }),
          ben.connect().catch((error) => error.data),
          expectOnlyDown('database'),
        ]);
        expectUnavailable('database', read);
        expectUnavailable('database', signIn);
        expect([joining, handshake]).toMatchObject([refusal('database'), refusal('database')]);
        // More than the pool holds.
        const crowd = Array.from({ length: 30 }, () =>
          amy.post(`${room.path}/messages`, { content: '在嗎' }),
        );
        for (const answer of await Promise.all(crowd)) expectUnavailable('database', answer);

        await expectRecovery();
        await socket.hears('catch_up');
      },
    );

    it('is not what a slow statement is taken for', async () => {
      const blocker = new pg.Client(a.databaseUrl);
      await blocker.connect();
      try {
        await blocker.query('BEGIN');
        await blocker.query('SELECT FROM rooms WHERE room_id = $1 FOR UPDATE', [room.room_id]);
        const sending = amy.post(`${room.path}/messages`, { content: '等一下' });
        // Longer than a silent database is waited for.
        await blocker.query('SELECT pg_sleep(7)');
        await blocker.query('COMMIT');
        expect((await sending).status).toBe(201);
      } finally {
        await blocker.end();
      }
    });
  });

  describe('of Redis', () => {
    it.each(['stop', 'wipe', 'freeze'] as const)(
      'by %s stops no talk, and everyone catches up',
      async (fault) => {
        const socket = await ben.connect();
        await startTalking();
        await installation.redis[fault]();

        await Promise.all([allGetThrough(talkers), a.signIn(amy.userId), expectOnlyDown('queue')]);
        await expectRecovery();

        await socket.hears('catch_up');
        const { room_id } = await amy.openRoom({ visibility: 'open' });
        expect(await socket.hears('room_opened')).toMatchObject({ room_id });
      },
    );

    it('neither hides a message from the other process, nor saves a removed member or an ended session', async () => {
      const [removed, signedOut] = await Promise.all([b.user('小陳'), b.signIn(ben.userId)]);
      await amy.ok('POST', `${room.path}/members`, { user_id: removed.userId });
      const [bens, removeds, signedOuts] = await Promise.all([
        ben.connect(room),
        removed.connect(room),
        signedOut.connect(room),
      ]);
      await installation.redis.kill();

      await amy.ok('DELETE', `${room.path}/members/${removed.userId}`);
      await signedOut.at(a).ok('POST', '/api/auth/logout');
      await amy.say(room, '最後一句');
      await Promise.all([signedOuts.disconnected(), bens.hears('catch_up')]);
      await bens.hears('presence', ({ users }) => users.length === 1 && bens.heard('catch_up').length > 0);

      await ben.say(room, '機密');
      await removeds.settled();
      expect(JSON.stringify(removeds.heard())).not.toContain('機密');
    });
  });

  describe('of the store', () => {
    it.each(['kill', 'freeze'] as const)(
      'by %s refuses files with a 503, and stops no talk',
      async (fault) => {
        const photo = await picture().jpeg().toBuffer();
        const { body: earlier } = await amy.upload(await amy.openRoom(), 'a.jpg', photo);
        const elsewhere = await amy.openRoom();
        await startTalking();
        const stored = () => readdirSync(installation.s3.directory, { recursive: true, encoding: 'utf8' });
        const parts = () => stored().filter((name) => name.includes('uploads')).length;
        const before = parts();
        // More than one part, so that the store has some of it.
        const underWay = beginUpload(a, amy, elsewhere, 12_000_000);
        await eventually('the file to be arriving', () => parts() > before);
        await installation.s3[fault]();

        const [broken, upload, download] = await Promise.all([
          underWay.finish(),
          amy.upload(elsewhere, 'b.jpg', photo, { client_id: 'b' }),
          amy.get(`/api/rooms/${earlier.room_id}/files/${earlier.file_id}/download`),
          amy.say(elsewhere, '還能說話'),
          expectOnlyDown('storage'),
        ]);
        expect(broken).toMatchObject({ status: 503, body: refusal('storage') });
        expectUnavailable('storage', upload);
        expectUnavailable('storage', download);

        await expectRecovery();
        await amy.upload(elsewhere, 'b.jpg', photo, { client_id: 'b' });
        expect(await amy.all(`${elsewhere.path}/files`)).toMatchObject([
          { filename: 'b.jpg', file_type: 'image' },
        ]);
      },
    );
  });

  it('of everything does not keep a process from stopping', async () => {
    await amy.connect(room);
    await Promise.all([
      installation.postgres.freeze(),
      installation.redis.freeze(),
      installation.s3.freeze(),
    ]);
    await expectOnlyDown('database', 'queue', 'storage');
    expect(await a.command.stop()).toBe(0);
    await Promise.all(
      [installation.postgres, installation.redis, installation.s3].map((part) => part.restore()),
    );
    await a.start();
  });
});
