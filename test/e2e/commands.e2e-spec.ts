import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { Redis } from 'ioredis';
import { Command, run, type Settings } from '#test/support/command.js';
import { allRows, createDatabase, migrateToFirstRelease, query } from '#test/support/databases.js';
import { type DifyStandIn, startDifyStandIn } from '#test/support/dify/index.js';
import { eventually } from '#test/support/eventually.js';
import { reservePort } from '#test/support/ports.js';
import { ADMIN, PASSWORD, startServer, temporaryFolder, type TestServer } from '#test/support/server.js';
import { startRedis, startS3 } from '#test/support/services.js';
import { systemProgram } from '#test/support/system-programs.js';

const redisProgram = systemProgram('redis-server');

// A test here starts up to eight processes, one after another.
jest.setTimeout(240_000);

let server: TestServer;
let dify: DifyStandIn;
let folder: string;

beforeAll(async () => ([server, dify] = await Promise.all([startServer(), startDifyStandIn()])));
beforeEach(() => {
  folder = temporaryFolder();
  dify.reset();
});
afterEach(() => rmSync(folder, { recursive: true, force: true }));
afterAll(() => Promise.all([server.close(), dify.close()]));

const here = (args: string | string[], settings: Settings = {}) => run(args, folder, settings);
const ending = (code: number, text: string) => ({ code, output: expect.stringContaining(text) });

describe('the command line', () => {
  it.each([
    [['--help'], 0, 'restore FILE'],
    [['help', 'backup'], 0, '--allow-missing'],
    [['start', '-h'], 0, 'Usage: task-reporter start\n'],
    [['--version'], 0, JSON.parse(readFileSync('package.json', 'utf8')).version],
    [[], 2, 'Usage: task-reporter <command>'],
    [['constructor'], 2, 'There is no command "constructor"'],
    [['start', 'now'], 2, 'too many arguments'],
    [['backup'], 2, 'FILE is missing'],
    [['backup', ''], 2, 'FILE is missing'],
    [['restore', 'a.tar', '--force'], 2, "Unknown option '--force'"],
    [['reset-password', ADMIN, 'hunter2'], 2, 'too many arguments'],
    [['reset-password', ADMIN, '--password=hunter2'], 2, "Unknown option '--password'"],
  ])('answers %j with %i, whatever the settings', async (args, code, text) => {
    const result = await here(args, { PORT: 'wrong' });
    expect(result).toEqual(ending(code, text));
    expect(result.output).not.toContain('hunter2');
  });

  it('loads no package for help', async () => {
    const { output } = await here('--help', { NODE_DEBUG: 'esm' });
    const loaded = [...new Set(output.match(/file:\S+?\.js\b/g))].map((url) => readFileSync(new URL(url)));
    const code = Buffer.concat(loaded);
    expect(code.includes('reset-password')).toBe(true);
    // Nest, zod or the database's driver would each be more.
    expect(code.length).toBeLessThan(60_000);
  });

  it.each([[['backup', 'a.tar']], [['doctor']], [['reset-password', ADMIN]]])(
    '%j makes no installation out of a mistyped DATA_DIR',
    async (args) => {
      expect(await here(args, { DATA_DIR: 'dtaa' })).toEqual(
        ending(1, `no installation in ${join(folder, 'dtaa')}`),
      );
      expect(readdirSync(folder)).toEqual([]);
    },
  );
});

describe('migrate', () => {
  it('sets up the embedded database, which later commands start and stop again', async () => {
    expect(await here('migrate')).toEqual(ending(0, 'Migrated: InitialSchema'));
    expect((await here('doctor')).output).toContain('The tables are up to date');
    expect(await here(['reset-password', ADMIN])).toEqual(ending(1, ADMIN));
    expect(existsSync(join(folder, 'data', 'postgres', 'postmaster.pid'))).toBe(false);
  });

  it('leaves a running instance running', async () => {
    expect(await run('migrate', server.folder, {})).toEqual({
      code: 0,
      output: 'The database is up to date.\n',
    });
    expect((await server.anonymous.get('/health/ready')).status).toBe(200);
  });

  it('is the only command that migrates, and none works on the database of a newer release', async () => {
    const DATABASE_URL = await createDatabase(server.databaseUrl);
    const settings = { DATABASE_URL, DATA_DIR: server.dataDir };
    expect(await here(['backup', 'a.tar'], settings)).toEqual(ending(1, 'holds no Task Reporter'));
    expect(await allRows(DATABASE_URL)).toEqual({});

    await migrateToFirstRelease(DATABASE_URL);
    expect(await here('doctor', settings)).toEqual(ending(0, 'Migrations are pending: CheckedReports'));
    expect(await here(['reset-password', ADMIN], settings)).toEqual(ending(1, 'migrate first'));
    expect(await here('migrate', settings)).toEqual(ending(0, 'Migrated: CheckedReports'));

    await query(DATABASE_URL, "INSERT INTO migrations (timestamp, name) VALUES (1900000000000, 'Later')");
    for (const args of [['migrate'], ['doctor'], ['backup', 'a.tar']]) {
      expect(await here(args, settings)).toEqual({
        code: 1,
        output: expect.stringMatching(/newer release.*Later/),
      });
    }
  });
});

describe('doctor', () => {
  /** Each part's lines, by its heading. */
  async function doctor(settings: Settings) {
    const { code, output } = await here('doctor', settings);
    expect(output).not.toMatch(/hunter2|\bat async\b/);
    const parts = [...output.matchAll(/^(\w+)\n((?: .*\n)+)/gm)].map(([, part, lines]) => [part, lines]);
    return { code, ...Object.fromEntries(parts) };
  }
  const saying = (pattern: RegExp) => expect.stringMatching(new RegExp(pattern, 's'));

  it('passes a running installation, asks no model, and leaves nothing in the store', async () => {
    const settings = { DATA_DIR: server.dataDir, DIFY_BASE_URL: dify.baseUrl, DIFY_API_KEY: dify.apiKey };
    expect(await doctor(settings)).toEqual({
      code: 0,
      Settings: '  ok    Every setting is valid\n',
      Database: saying(/ok +PostgreSQL 18.*embedded.*ok +The tables are up to date/),
      Queue: saying(/ok +Workers: 1; reports waiting: 0/),
      Store: saying(/ok +Wrote, read and deleted.*GB free/),
      Directory: saying(/local accounts/),
      Dify: saying(/ok +The app/),
    });
    expect([server.storedKeys(), dify.chatRequests]).toEqual([[], []]);
  });

  it('reports every part that is down, each with its fix and without its secret', async () => {
    const vacant = `127.0.0.1:${await reservePort()}`;
    const refused = (setting: string) => saying(new RegExp(`FAIL(?=.*ECONNREFUSED)(?=.*${setting}).*Fix: `));
    expect(
      await doctor({
        DATABASE_URL: `postgres://me:hunter2@${vacant}/x`,
        REDIS_URL: `redis://:hunter2@${vacant}`,
        S3_ENDPOINT: `http://${vacant}`,
        S3_ACCESS_KEY: 'me',
        S3_SECRET_KEY: 'hunter2',
        AD_API_URL: `http://${vacant}/login`,
        DIFY_BASE_URL: dify.baseUrl,
        DIFY_API_KEY: 'app-hunter2',
      }),
    ).toMatchObject({
      code: 1,
      Database: refused('DATABASE_URL'),
      Queue: refused('REDIS_URL'),
      Store: refused('S3_ENDPOINT'),
      Directory: refused('AD_API_URL'),
      Dify: saying(/FAIL.*Fix: Create a key/),
    });
  });

  it('lists wrong settings', async () => {
    expect(await doctor({ PORT: 'eighty', REDIS_URL: 'http://:hunter2@x' })).toEqual({
      code: 1,
      Settings: saying(/FAIL.*PORT.*REDIS_URL.*Fix: /),
    });
  });

  it('finds a database that is of no use', async () => {
    const url = await createDatabase(
      server.databaseUrl,
      "TEMPLATE template0 ENCODING 'LATIN1' LOCALE_PROVIDER libc",
    );
    await server.sql(`ALTER DATABASE ${new URL(url).username} OWNER TO CURRENT_USER`);
    expect(await doctor({ DATABASE_URL: url, DATA_DIR: server.dataDir, RUN_WORKER: 'false' })).toMatchObject({
      code: 1,
      Settings: saying(/WARN.*local folder.*WARN.*there is no Redis/),
      Database: saying(/FAIL +The database is in LATIN1.*FAIL +The account may not create tables/),
      Queue: saying(/FAIL +The account may not create the queue's schema/),
    });
  });

  it('ends on Ctrl-C while a part keeps it waiting', async () => {
    dify.outage = 'silence';
    const settings = { DATA_DIR: server.dataDir, DIFY_BASE_URL: dify.baseUrl, DIFY_API_KEY: dify.apiKey };
    const command = new Command('doctor', folder, settings);
    await command.printed(/^Directory$/m);
    expect([await command.stop('SIGINT'), command.output]).toEqual([
      1,
      expect.stringContaining('Interrupted.'),
    ]);
  });

  (redisProgram ? describe : describe.skip)('in the full set-up', () => {
    it('warns of a Redis that forgets and of no worker, until both are put right', async () => {
      const [redis, s3] = await Promise.all([startRedis(redisProgram!), startS3()]);
      const client = new Redis(redis.settings.REDIS_URL);
      const settings = {
        ...redis.settings,
        ...s3.settings,
        DATABASE_URL: await createDatabase(server.databaseUrl),
      };
      let worker: Command | undefined;
      try {
        await client.config('SET', 'maxmemory-policy', 'allkeys-lru');
        expect(await doctor(settings)).toMatchObject({
          code: 1,
          Database: saying(/WARN +The database has no tables yet/),
          Queue: saying(/WARN +Redis evicts.*WARN +Redis keeps no.*WARN +No worker/),
          Store: saying(/FAIL.*404.*A first start makes the bucket/),
        });

        await client.config('SET', 'maxmemory-policy', 'noeviction');
        await client.config('SET', 'appendonly', 'yes');
        worker = new Command('worker', folder, settings);
        await worker.printed(/is making reports/);
        await eventually('the worker to show', async () =>
          /name=bull/.test(String(await client.client('LIST'))),
        );
        expect(await here('doctor', settings)).toEqual(ending(0, 'Failures: 0. Warnings: 0.'));
      } finally {
        client.disconnect();
        await worker?.stop();
        await Promise.all([redis.kill().then(() => redis.close()), s3.close()]);
      }
    });
  });
});

describe('reset-password', () => {
  const reset = (address: string, input?: string) =>
    run(['reset-password', address, ...(input === undefined ? [] : ['--stdin'])], server.folder, {}, input);

  it('prints a random password, which ends the old one and its sessions', async () => {
    const user = await server.user('林線長');
    const { code, output } = await reset(user.userId.toUpperCase());
    expect(code).toBe(0);
    expect((await user.get('/api/rooms')).status).toBe(401);
    await expect(server.signIn(user.userId)).rejects.toThrow('401');
    await server.signIn(user.userId, /Password: (\S+)/.exec(output)![1]);
  });

  it('takes the password from standard input, unless it is too short, and does not print it', async () => {
    const { userId } = await server.user('陳工程師');
    expect(await reset(userId, 'short\n')).toEqual(ending(1, 'characters'));
    await server.signIn(userId, PASSWORD);
    expect(await reset(userId, '新的 密碼 long\n')).toEqual({
      code: 0,
      output: expect.not.stringContaining('long'),
    });
    await server.signIn(userId, '新的 密碼 long');
  });
});
