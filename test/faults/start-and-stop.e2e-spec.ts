import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createDataSource, EmbeddedPostgres } from '#libs/database';
import { Client } from '#test/support/client.js';
import { Command } from '#test/support/command.js';
import { readDocx } from '#test/support/docx.js';
import { eventually } from '#test/support/eventually.js';
import { reservePort } from '#test/support/ports.js';
import { ADMIN, startServer, temporaryFolder, type TestServer } from '#test/support/server.js';
import { beginUpload } from '#test/support/slow-upload.js';

let server: TestServer;
let folder: string;

beforeAll(async () => (server = await startServer()));
beforeEach(() => (folder = temporaryFolder()));
afterEach(() => rmSync(folder, { recursive: true, force: true }));
afterAll(() => server.close());

const pidFile = (dataDir: string) => join(dataDir, 'postgres', 'postmaster.pid');
const postgresPid = (dataDir: string) => parseInt(readFileSync(pidFile(dataDir), 'utf8'));

async function refusal(settings: Record<string, string>, name = 'start') {
  const command = new Command(name, folder, { PORT: '0', ...settings });
  expect(await command.exited).toBe(1);
  expect(existsSync(pidFile(join(folder, 'data')))).toBe(false);
  return command.output;
}

describe('the first start', () => {
  it('prints a random password once, beside another instance, and Ctrl-C leaves no process', async () => {
    const first = new Command('start', folder, { PORT: '0' });
    const [, password, url] = await first.printed(/Password: (\S+).*ready at (\S+)\n/s);
    expect(
      (await new Client({ url: url! }).post('/api/auth/login', { username: ADMIN, password })).status,
    ).toBe(200);
    const pid = postgresPid(join(folder, 'data'));
    expect(await first.stop('SIGINT')).toBe(0);
    expect(() => process.kill(pid, 0)).toThrow('ESRCH');

    const second = new Command('start', folder, { PORT: '0' });
    await second.printed(/ready at/);
    expect(await second.stop('SIGTERM')).toBe(0);
    expect(second.output).not.toContain('Password');
  });

  it('finds another port for PostgreSQL when its first choice is taken in the meantime', async () => {
    const ports = [await reservePort(), await reservePort()];
    const rival = createServer((connection) => connection.destroy()).listen(ports[0], '127.0.0.1');
    await once(rival, 'listening');
    const choices = ports.values();
    const postgres = await EmbeddedPostgres.start(folder, async () => choices.next().value!);
    await postgres.stop();
    rival.close();
    expect(new URL(postgres.url).port).toBe(String(ports[1]));
  });

  it('migrates to exactly the schema that the entities describe', async () => {
    const dataSource = await createDataSource(server.databaseUrl).initialize();
    const { upQueries } = await dataSource.driver.createSchemaBuilder().log();
    await dataSource.destroy();
    expect(upQueries.map(({ query }) => query)).toEqual([]);
  });
});

describe('a start is refused, with the reason and no secret,', () => {
  it('for every wrong setting at once', async () => {
    const output = await refusal({
      PORT: 'eighty',
      APP_TIME_ZONE: 'Taipei',
      REDIS_URL: 'http://:hunter2@x',
      DIFY_API_KEY: 'hunter2',
    });
    expect(output.match(/(?<=- )\w+/g)).toEqual(['PORT', 'APP_TIME_ZONE', 'REDIS_URL', 'DIFY_BASE_URL']);
    expect(output).not.toContain('hunter2');
  });

  it.each([
    ['DATABASE_URL', (port: number) => ({ DATABASE_URL: `postgres://me:hunter2@127.0.0.1:${port}/x` })],
    ['REDIS_URL', (port: number) => ({ REDIS_URL: `redis://:hunter2@127.0.0.1:${port}` })],
    [
      'S3_ENDPOINT',
      (port: number) => ({
        S3_ENDPOINT: `http://127.0.0.1:${port}`,
        S3_ACCESS_KEY: 'me',
        S3_SECRET_KEY: 'hunter2',
      }),
    ],
  ])('when nothing answers at %s', async (name, settings) => {
    const output = await refusal(settings(await reservePort()));
    expect(output).toMatch(new RegExp(`^Cannot .*check ${name}.*ECONNREFUSED`, 'm'));
    expect(output).not.toMatch(/hunter2|\bat async\b/);
  });

  it('for a database that cannot hold Chinese', async () => {
    await server.sql("CREATE DATABASE latin TEMPLATE template0 ENCODING 'LATIN1' LOCALE_PROVIDER libc");
    const DATABASE_URL = server.databaseUrl.replace(/postgres$/, 'latin');
    expect(await refusal({ DATABASE_URL })).toContain('The database of DATABASE_URL is in LATIN1');
  });

  it("for a database that is not its account's", async () => {
    await server.sql("CREATE USER guest PASSWORD 'hunter2'");
    const DATABASE_URL = server.databaseUrl.replace(/\/\/.*@/, '//guest:hunter2@');
    expect(await refusal({ DATABASE_URL })).toMatch(/^Cannot migrate .*permission denied/m);
  });

  it('for a database that a newer release has migrated', async () => {
    await server.sql("INSERT INTO migrations (timestamp, name) VALUES (1900000000000, 'Later1900000000000')");
    const output = await refusal({ DATABASE_URL: server.databaseUrl });
    await server.sql("DELETE FROM migrations WHERE name LIKE 'Later%'");
    expect(output).toMatch(/^The database was upgraded by a newer release.*Later1900000000000/m);
  });

  it('when the port is taken, but not before the password is shown', async () => {
    expect(await refusal({ PORT: new URL(server.url).port })).toMatch(/Password: .*Port \d+ is in use/s);
  });

  it('when another instance has the folder, which goes on undisturbed', async () => {
    expect(await refusal({ DATA_DIR: server.dataDir })).toContain('Another Task Reporter is using');
    expect((await server.anonymous.get('/health/ready')).status).toBe(200);
  });

  it('for a worker that has no database to share', async () => {
    expect(await refusal({}, 'worker')).toContain('needs the DATABASE_URL and REDIS_URL');
  });
});

describe('an acknowledged message survives', () => {
  let room;
  beforeEach(async () => {
    room = await server.admin.openRoom();
    await server.admin.say(room, '已確認');
  });
  const expectMessageKept = async () =>
    expect(await server.admin.all(`${room.path}/messages`)).toMatchObject([{ content: '已確認' }]);

  it('kill -9, after which the PostgreSQL left behind is taken over and stopped in its turn', async () => {
    const pid = postgresPid(server.dataDir);
    await server.command.stop('SIGKILL');
    await server.start();
    expect(postgresPid(server.dataDir)).toBe(pid);
    await expectMessageKept();
    await server.restart();
    expect(postgresPid(server.dataDir)).not.toBe(pid);
  });

  it("a crash of PostgreSQL, even if its pid is another program's by the next start", async () => {
    const lock = readFileSync(pidFile(server.dataDir), 'utf8');
    await server.command.stop('SIGKILL');
    process.kill(postgresPid(server.dataDir), 'SIGQUIT');
    await eventually('PostgreSQL to end', () => !existsSync(pidFile(server.dataDir)));
    writeFileSync(pidFile(server.dataDir), lock.replace(/\d+/, String(process.pid)));
    await server.start();
    await expectMessageKept();
  });

  it('a PostgreSQL that cannot be started again, which ends the product with the reason', async () => {
    const settings = join(server.dataDir, 'postgres', 'postgresql.auto.conf');
    writeFileSync(settings, 'no_such_setting = 1');
    process.kill(postgresPid(server.dataDir), 'SIGQUIT');
    expect(await server.command.exited).toBe(1);
    expect(server.command.output).toMatch(/did not start.*no_such_setting/s);
    writeFileSync(settings, '');
    await server.start();
    await expectMessageKept();
  });

  it('a copy of the folder to another place', async () => {
    await server.command.stop();
    cpSync(server.dataDir, join(folder, '資料 夾'), { recursive: true });
    await server.start({ DATA_DIR: join(folder, '資料 夾') });
    await expectMessageKept();
    await server.restart({ DATA_DIR: undefined });
  });
});

describe('a stop', () => {
  it('lets an upload that is under way finish', async () => {
    const room = await server.admin.openRoom();
    const socket = await server.admin.connect(room);
    const upload = beginUpload(server, server.admin, room, 100_000);
    await eventually('the file to be arriving', () => server.storedKeys(room.room_id).length > 0);

    const exited = server.command.stop();
    await socket.disconnected();
    expect([(await upload.finish()).status, await exited]).toEqual([201, 0]);
  });
});

describe('the demo', () => {
  it('loads the sample once, across a midnight, and says where its reports are', async () => {
    let paths: string[] = [];
    for (let run = 0; run < 2; run++) {
      const demo = new Command('demo', folder, { PORT: '0', ADMIN_PASSWORD: 'long enough' });
      const [, url, ...printed] = await demo.printed(/ready at (\S+)\n.*Its report: (\S+)\n.*8D: (\S+)\n/s);
      const { token } = await new Client({ url: url! }).ok('POST', '/api/auth/login', {
        username: ADMIN,
        password: 'long enough',
      });
      const rooms = await new Client({ url: url! }, ADMIN, token).all('/api/rooms');
      expect(await demo.stop()).toBe(0);
      expect(rooms).toMatchObject([{ status: 'resolved', description: expect.stringContaining('虛構') }]);
      expect(Date.parse(rooms[0].resolved_at)).toBeLessThan(Date.now());
      paths = printed;
    }
    const word = await readDocx(readFileSync(paths[0]!));
    expect((await readDocx(readFileSync(paths[1]!))).text).toMatch(/^8D [^]*\n發生原因\n.*固定夾鬆脫/);
    expect(word.images.length).toBeGreaterThanOrEqual(3);
    expect(word.text).toMatch(/ 22:\d\d.* 0\d:\d\d/s);
  });
});
