import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { jest } from '@jest/globals';
import { Command, run, type Settings } from '#test/support/command.js';
import { allRows, createDatabase, holdLocks, migrateToFirstRelease, query } from '#test/support/databases.js';
import { readDocx } from '#test/support/docx.js';
import { eventually } from '#test/support/eventually.js';
import { reservePort } from '#test/support/ports.js';
import { ADMIN, startServer, temporaryFolder, TestServer } from '#test/support/server.js';

/** A fictional incident, saved with the first migration alone. Never made again: every release must open it. */
const FORMAT_1 = fileURLToPath(new URL('../support/backups/format-1.tar.gz', import.meta.url));

// A test here starts up to eight processes, one after another.
jest.setTimeout(240_000);

let server: TestServer;
let folder: string;
let room;
let files: { file_id: string }[];

beforeAll(async () => {
  server = await startServer();
  room = await server.admin.openRoom();
  files = [];
  for (const name of ['遺失.txt', '改過.txt', '完好.txt']) {
    files.push((await server.admin.upload(room, name, name)).body);
  }
});
beforeEach(() => (folder = temporaryFolder()));
afterEach(() => rmSync(folder, { recursive: true, force: true }));
afterAll(() => server.close());

const here = (args: string[], settings: Settings = {}) => run(args, folder, settings);
const backUp = (...args: string[]) => here(['backup', ...args], { DATA_DIR: server.dataDir });
const newDatabase = async (options?: string) => ({
  DATABASE_URL: await createDatabase(server.databaseUrl, options),
});
const succeeded = (text = '') => ({ code: 0, output: expect.stringContaining(text) });
const failed = (text: string) => ({ code: 1, output: expect.stringContaining(text) });

describe('backup', () => {
  it('writes a private file, and replaces one only when told to', async () => {
    const path = join(folder, '備份 1.tar.gz');
    writeFileSync(path, 'earlier');
    expect(await backUp(path)).toEqual(failed('exists. Give another name, or --force'));
    expect(readFileSync(path, 'utf8')).toBe('earlier');

    expect(await backUp(path, '--force')).toEqual(
      succeeded('rooms: 1, messages: 3, reports: 0, stored files: 3'),
    );
    expect([statSync(path).mode & 0o777, readFileSync(path).toString('hex', 0, 2)]).toEqual([0o600, '1f8b']);
    expect(await here(['verify', path], { PORT: 'wrong' })).toEqual(succeeded('is whole'));
    expect(readdirSync(folder)).toEqual(['備份 1.tar.gz']);
  });

  it('names the archive in a folder, which is where npm run was typed', async () => {
    const typedIn = join(folder, 'backups');
    expect(await backUp('backups/')).toEqual(failed('There is no folder'));
    mkdirSync(typedIn);
    const settings = { DATA_DIR: server.dataDir, npm_lifecycle_event: 'task-reporter', INIT_CWD: typedIn };
    expect(await here(['backup', '.'], settings)).toEqual(succeeded());
    expect(readdirSync(typedIn)).toEqual([expect.stringMatching(/^task-reporter-\d{8}T\d{6}Z\.tar$/)]);
  });

  it('leaves nothing behind on Ctrl-C', async () => {
    const gate = await holdLocks(server.databaseUrl, 'LOCK message_versions');
    const backup = new Command(['backup', 'a.tar'], folder, { DATA_DIR: server.dataDir });
    await gate.reached();
    expect(readdirSync(folder)).toEqual([expect.stringMatching(/^a\.tar\.\w+\.partial$/)]);
    const code = await backup.stop('SIGINT').finally(gate.release);
    expect([code, backup.output, readdirSync(folder)]).toEqual([1, 'Interrupted.\n', []]);
  });

  it('fails, rather than saves no files, when the store is away or is not there', async () => {
    const database = { DATABASE_URL: server.databaseUrl };
    const S3_ENDPOINT = `http://127.0.0.1:${await reservePort()}`;
    const s3 = { S3_ENDPOINT, S3_ACCESS_KEY: 'me', S3_SECRET_KEY: 'hunter2' };
    expect(await here(['backup', 'a.tar', '--allow-missing'], { ...database, ...s3 })).toEqual(
      failed('S3_ENDPOINT'),
    );
    expect(await here(['backup', 'a.tar', '--allow-missing'], database)).toEqual(failed('check DATA_DIR'));
    expect(readdirSync(folder)).toEqual([]);
  });

  it('reads nothing outside the store, whatever a row says', async () => {
    const database = await newDatabase();
    await migrateToFirstRelease(database.DATABASE_URL);
    await query(
      database.DATABASE_URL,
      "INSERT INTO files VALUES (gen_random_uuid(), 'a.txt', 'document', 'text/plain', 1, '', '../postgres.log')",
    );
    expect(await here(['backup', 'a.tar'], { ...database, DATA_DIR: server.dataDir })).toEqual(
      failed('outside the store'),
    );
    expect(readdirSync(folder)).toEqual([]);
  });

  it('names the files that the store has lost or changed, and saves the rest', async () => {
    const [lost, changed, whole] = files.map(({ file_id }) => `files/rooms/${room.room_id}/${file_id}`);
    rmSync(join(server.dataDir, lost!));
    writeFileSync(join(server.dataDir, changed!), 'rot');
    const warnings = expect.stringMatching(
      /NOT in the archive: 1\n {2}遺失\.txt.*as they were found: 1\n {2}改過\.txt/s,
    );
    try {
      expect(await backUp('a.tar')).toEqual({ code: 1, output: warnings });
      expect(await backUp('b.tar', '--allow-missing')).toEqual({ code: 0, output: warnings });
    } finally {
      writeFileSync(join(server.dataDir, lost!), '遺失.txt');
      writeFileSync(join(server.dataDir, changed!), '改過.txt');
    }
    expect(await here(['restore', 'a.tar'], await newDatabase())).toEqual({ code: 0, output: warnings });
    expect(existsSync(join(folder, 'data', lost!))).toBe(false);
    expect([changed, whole].map((key) => readFileSync(join(folder, 'data', key!), 'utf8'))).toEqual([
      'rot',
      '完好.txt',
    ]);
  });
});

describe('restore', () => {
  it('opens an archive of format 1, and people sign in, search and download', async () => {
    const restored = new TestServer({});
    expect(await run(['restore', FORMAT_1], restored.folder, {})).toEqual(succeeded('Migrated: '));
    // Stopped, as the embedded server was left. It is started for the backup, and stopped again.
    expect(await run(['backup', folder], restored.folder, {})).toEqual(succeeded('stored files: 5'));
    expect(existsSync(join(restored.dataDir, 'postgres', 'postmaster.pid'))).toBe(false);

    await restored.start();
    try {
      const user = await restored.signIn('lin@example.com');
      const [{ room_id, title }] = await user.all('/api/rooms');
      const path = `/api/rooms/${room_id}`;
      expect(title).toBe('三號線停機（虛構）');
      expect(await user.all('/api/rooms?q=停機&lot=lot-a1')).toMatchObject([{ room_id }]);
      const hits = await user.all('/api/search?q=吸嘴');
      expect(hits.map(({ kind }) => kind)).toEqual(['report', 'file', 'message']);
      const uploads = await user.all(`${path}/files`);
      const read = (name: string, what: string) =>
        user.get(`${path}/files/${uploads.find(({ filename }) => filename === name).file_id}/${what}`);
      expect((await read('紀錄.txt', 'download')).body).toBe('E-204 真空不足');
      expect((await read('吸嘴.png', 'thumbnail')).status).toBe(200);

      const [{ report_id }] = await user.all(`${path}/reports`);
      const { bytes } = await user.get(`${path}/reports/${report_id}/download`);
      expect((await readDocx(bytes)).text).toContain('吸嘴堵塞');
      expect(await user.ok('GET', `${path}/reports/${report_id}/markdown`)).toContain('吸嘴堵塞');
      expect((await user.report({ path })).status).toBe('completed');
    } finally {
      await restored.close();
    }
  });

  it('brings a report from before there were versions to approval, and keeps its signed file', async () => {
    const [upgraded, moved] = [new TestServer({}), new TestServer({})];
    try {
      await run(['restore', FORMAT_1], upgraded.folder, {});
      await upgraded.start();
      const [lin, admin] = [await upgraded.signIn('lin@example.com'), await upgraded.signIn(ADMIN)];
      const [{ room_id }] = await lin.all('/api/rooms');
      const [{ report_id }] = await lin.all(`/api/rooms/${room_id}/reports`);
      const path = `/api/rooms/${room_id}/reports/${report_id}`;
      await lin.ok('POST', `/api/rooms/${room_id}/members`, { user_id: ADMIN });
      const { content } = await lin.ok('GET', path);
      expect(await lin.ok('GET', `${path}/versions/1`)).toMatchObject({ author_id: lin.userId, content });

      const submit = (version: number) => lin.post(`${path}/submit`, { version, approver_id: ADMIN });
      expect((await submit(1)).body.code).toBe('report_unchecked');
      await lin.ok('POST', `${path}/versions`, { base_version: 1 });
      await submit(2);
      await admin.ok('POST', `${path}/approve`, { version: 2 });
      const signed = (await lin.get(`${path}/download`)).bytes;

      expect(await run(['backup', join(folder, 'a.tar')], upgraded.folder, {})).toEqual(succeeded());
      expect(await run(['restore', join(folder, 'a.tar')], moved.folder, {})).toEqual(succeeded());
      await moved.start();
      expect((await (await moved.signIn(lin.userId)).get(`${path}/download`)).bytes).toEqual(signed);
    } finally {
      await Promise.all([upgraded.close(), moved.close()]);
    }
  });

  it("brings an earlier release's backup up to date, and leaves other programs' tables alone", async () => {
    const [old, target] = [await newDatabase(), await newDatabase()];
    await migrateToFirstRelease(old.DATABASE_URL);
    await query(
      old.DATABASE_URL,
      `INSERT INTO users VALUES ('lin@example.com', '林', NULL, NULL, NULL, true, false, NULL, '2026-02-03 04:05:06.789Z');
       INSERT INTO incident_counters VALUES ('20260203', 7);
       CREATE TABLE notes (id serial, note text); INSERT INTO notes (note) VALUES ('of the old server');
       ALTER ROLE CURRENT_USER SET DateStyle = 'SQL, DMY'`,
    );
    await query(target.DATABASE_URL, "CREATE TABLE notes AS SELECT 'of the new server' AS note");
    const before = await allRows(old.DATABASE_URL);

    expect(await here(['backup', 'old.tar'], old)).toEqual(succeeded());
    expect(await allRows(old.DATABASE_URL)).toEqual(before);
    writeFileSync(join(folder, 'old.gz'), gzipSync(readFileSync(join(folder, 'old.tar'))));
    expect(await here(['restore', 'old.gz'], target)).toEqual(
      succeeded('The table "notes" is not Task Reporter'),
    );
    expect(await allRows(target.DATABASE_URL)).toMatchObject({
      users: before.users!,
      incident_counters: before.incident_counters!,
      notes: [{ note: 'of the new server' }],
      migrations: (await allRows(server.databaseUrl)).migrations!,
    });
  });

  it('replaces an installation that was merely started, once it has stopped, with every constraint in place', async () => {
    expect(await backUp('a.tar')).toEqual(succeeded());
    const target = await newDatabase();
    const started = await startServer(target);
    try {
      const watching = "SELECT FROM pg_stat_activity WHERE usename = current_user AND query = 'SELECT 1'";
      await eventually('its heartbeat', async () => (await started.sql(watching)).length > 0);
      expect(await here(['restore', 'a.tar'], target)).toEqual(failed('Stop the API and the workers'));
    } finally {
      await started.close();
    }

    expect(await here(['restore', 'a.tar'], target)).toEqual(succeeded(`first, ${ADMIN}`));
    expect(await allRows(target.DATABASE_URL)).toEqual({
      ...(await allRows(server.databaseUrl)),
      sessions: [],
    });
    const schema = `
      SELECT conname AS name, pg_get_constraintdef(oid) AS state FROM pg_constraint
        WHERE connamespace = 'public'::regnamespace
      UNION ALL SELECT tgname, tgenabled::text FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid
        WHERE NOT tgisinternal AND relnamespace = 'public'::regnamespace
      UNION ALL SELECT sequencename, last_value::text FROM pg_sequences WHERE schemaname = 'public'
      ORDER BY 1, 2`;
    expect(await query(target.DATABASE_URL, schema)).toEqual(await server.sql(schema));
  });

  it('refuses an installation that is running or holds data, and a database that cannot hold Chinese', async () => {
    const before = await allRows(server.databaseUrl);
    const restore = (settings: Settings) => here(['restore', FORMAT_1], settings);
    expect(await restore({ DATA_DIR: server.dataDir })).toEqual(failed('Another Task Reporter is using'));
    expect(await restore({ DATABASE_URL: server.databaseUrl })).toEqual(failed('is not empty (rooms: 1'));
    const latin = await newDatabase("TEMPLATE template0 ENCODING 'LATIN1' LOCALE_PROVIDER libc");
    expect(await restore(latin)).toEqual(failed('is in LATIN1'));
    expect([await allRows(server.databaseUrl), readdirSync(folder)]).toEqual([before, []]);
  });

  it('makes nothing from an archive that is cut short or is not there', async () => {
    writeFileSync(join(folder, 'cut'), readFileSync(FORMAT_1).subarray(0, -100));
    expect(await here(['restore', 'cut'])).toEqual(failed('is cut short'));
    expect(await here(['restore', randomUUID()])).toEqual(failed('There is no file'));
    expect(readdirSync(folder)).toEqual(['cut']);
  });

  it('shows nothing after Ctrl-C or kill -9 at its last step, and can be run again', async () => {
    const target = await newDatabase();
    for (const signal of ['SIGINT', 'SIGKILL'] as const) {
      // A later migration makes this table, when every row and file is already in.
      const gate = await holdLocks(target.DATABASE_URL, 'CREATE TABLE report_digests ()');
      const restore = new Command(['restore', FORMAT_1], folder, target);
      await gate.reached();
      expect(readdirSync(join(folder, 'data', 'files')).sort()).toEqual(['reports', 'rooms']);
      expect(await restore.stop(signal).finally(gate.release)).toBe(signal === 'SIGINT' ? 1 : null);
      expect(await allRows(target.DATABASE_URL)).toEqual({});
      const lingering =
        'SELECT FROM pg_stat_activity WHERE usename = current_user AND pid <> pg_backend_pid()';
      await eventually(
        'its connection to end',
        async () => (await query(target.DATABASE_URL, lingering)).length === 0,
      );
    }
    expect(await here(['restore', FORMAT_1], target)).toEqual(succeeded('Restored.'));
    expect((await allRows(target.DATABASE_URL)).rooms).toHaveLength(1);
  });
});
