import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import type { Client } from '#test/support/client.js';
import { eventually } from '#test/support/eventually.js';
import { reservePort } from '#test/support/ports.js';
import { startServer, type TestServer } from '#test/support/server.js';
import { freezePostgres, signalAll } from '#test/support/services.js';
import { beginUpload } from '#test/support/slow-upload.js';
import { allGetThrough, expectNothingLostOrDoubled, Talker } from '#test/support/talker.js';

let server: TestServer;
let amy: Client, ben: Client, room;
let talkers: Talker[];

beforeAll(async () => {
  server = await startServer({ PORT: String(await reservePort()), RATE_LIMIT_PER_MINUTE: '0' });
  [amy, ben] = await Promise.all([server.user('艾美'), server.user('阿本')]);
});
beforeEach(async () => {
  room = await amy.openRoom({}, [ben]);
  talkers = [amy, ben, ben].map((person) => new Talker(person, room, [server]));
  await allGetThrough(talkers);
});
afterEach(() => Promise.all(talkers.map((talker) => talker.leave())));
afterAll(() => server.close());

const postmaster = () => parseInt(readFileSync(join(server.dataDir, 'postgres', 'postmaster.pid'), 'utf8'));
const wholePostgres = () => freezePostgres(server.dataDir, server.databaseUrl);

async function expectAllWell() {
  await expectNothingLostOrDoubled(amy, room, talkers);
  expect((await amy.report(room)).status).toBe('completed');
  expect((await amy.get('/health/ready')).status).toBe(200);
}

describe('while people send and upload, the embedded set-up loses nothing to', () => {
  it.each([
    ['the app', async () => []],
    ['the app and its PostgreSQL', wholePostgres],
  ])('kill -9 of %s; the next start removes the halves of files', async (_, others) => {
    const elsewhere = await amy.openRoom();
    beginUpload(server, amy, elsewhere, 100_000);
    await eventually('the file to be arriving', () => server.storedKeys(elsewhere.room_id).length > 0);

    const pids = await others();
    await server.command.stop('SIGKILL');
    signalAll(pids, 'SIGKILL');
    await server.start();

    await expectAllWell();
    await eventually('the halves to be removed', () => server.storedKeys('.partial').length === 0);
  });

  it.each([
    ['kill -9 of its PostgreSQL', async () => signalAll(await wholePostgres(), 'SIGKILL')],
    ["kill -9 of PostgreSQL's first process alone", async () => signalAll([postmaster()], 'SIGKILL')],
    ['a stop of its PostgreSQL', async () => signalAll([postmaster()], 'SIGINT')],
  ])('%s, which it starts again by itself', async (_, fault) => {
    const [url, pid] = [server.databaseUrl, postmaster()];
    const returns = () => server.command.output.split('The embedded PostgreSQL is back').length;
    const before = returns();
    await fault();
    await eventually('PostgreSQL to be back', () => returns() > before);

    await expectAllWell();
    expect(server.databaseUrl).toBe(url);
    expect(postmaster()).not.toBe(pid);
  });

  it('a freeze of its PostgreSQL, which also holds the queue', async () => {
    const pids = await wholePostgres();
    try {
      expect((await amy.get('/api/rooms')).body.details.part).toBe('database');
      expect((await amy.get('/health/ready')).body.checks).toEqual({
        database: 'error',
        queue: 'error',
        storage: 'ok',
      });
    } finally {
      signalAll(pids, 'SIGCONT');
    }
    await expectAllWell();
  });

  it('a folder of files that is unmounted for a while', async () => {
    const { body: file } = await amy.upload(await amy.openRoom(), 'a.log', '壓力');
    await Promise.all(talkers.splice(0).map((talker) => talker.leave()));
    room = await amy.openRoom();
    const folder = join(server.dataDir, 'files');
    renameSync(folder, `${folder}.away`);
    talkers = [new Talker(amy, room, [server], ['upload'])];
    try {
      const download = await amy.get(`/api/rooms/${file.room_id}/files/${file.file_id}/download`);
      for (const { status, body } of [download, await amy.upload(room, 'b.log', '溫度')])
        expect([status, body.details.part]).toEqual([503, 'storage']);
    } finally {
      renameSync(`${folder}.away`, folder);
    }
    await expectNothingLostOrDoubled(amy, room, talkers);
  });
});
