import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { GetObjectCommand, paginateListObjectsV2, S3Client } from '@aws-sdk/client-s3';
import { EmbeddedPostgres } from '#libs/database';
import type { Client } from '#test/support/client.js';
import { Command, run, type Settings } from '#test/support/command.js';
import { allRows, createDatabase, holdLocks } from '#test/support/databases.js';
import { type DifyStandIn, replies, startDifyStandIn } from '#test/support/dify/index.js';
import { readDocx } from '#test/support/docx.js';
import { eventually } from '#test/support/eventually.js';
import { picture } from '#test/support/pictures.js';
import { ADMIN, temporaryFolder, TestServer } from '#test/support/server.js';
import { type Service, startPostgres, startRedis, startS3 } from '#test/support/services.js';
import { systemProgram } from '#test/support/system-programs.js';

const redisProgram = systemProgram('redis-server');
const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

/** Text that a careless dump would bend. */
const AWKWARD = '固晶機\t吸嘴\n\\N \\. "堵塞" \'\\\' 𠮷 🔧';

let dify: DifyStandIn;
let services: Service[];
let folder: string;
const servers: TestServer[] = [];

/** An installation that has not been started, and a way into its data that owes nothing to the backup's code. */
interface Site {
  server: TestServer;
  settings: Settings;
  rowsWhileStopped(): Promise<Record<string, any[]>>;
  /** Of every object in its store, by key. */
  checksums(): Promise<Record<string, string>>;
}

function serverWith(settings: Settings) {
  const server = new TestServer({
    DIFY_BASE_URL: dify.baseUrl,
    DIFY_API_KEY: dify.apiKey,
    RATE_LIMIT_PER_MINUTE: '0',
    ...settings,
  });
  servers.push(server);
  return server;
}

async function embedded(): Promise<Site> {
  const server = serverWith({});
  return {
    server,
    settings: {},
    async rowsWhileStopped() {
      const postgres = await EmbeddedPostgres.start(server.dataDir);
      return allRows(postgres.url).finally(() => postgres.stop());
    },
    checksums: async () =>
      Object.fromEntries(
        server.storedKeys().map((key) => [key, sha256(readFileSync(join(server.dataDir, 'files', key)))]),
      ),
  };
}

async function full(): Promise<Site> {
  const shared = Object.assign({}, ...services.map(({ settings }) => settings));
  const Bucket = randomUUID();
  const settings = { ...shared, DATABASE_URL: await createDatabase(shared.DATABASE_URL), S3_BUCKET: Bucket };
  return {
    server: serverWith(settings),
    settings,
    rowsWhileStopped: () => allRows(settings.DATABASE_URL),
    async checksums() {
      const client = new S3Client({
        endpoint: settings.S3_ENDPOINT,
        region: 'us-east-1',
        credentials: { accessKeyId: settings.S3_ACCESS_KEY, secretAccessKey: settings.S3_SECRET_KEY },
        defaultsMode: 'standard',
        forcePathStyle: true,
      });
      const found = {};
      for await (const { Contents = [] } of paginateListObjectsV2({ client }, { Bucket })) {
        for (const { Key } of Contents) {
          const { Body } = await client.send(new GetObjectCommand({ Bucket, Key }));
          found[Key!] = sha256(await Body!.transformToByteArray());
        }
      }
      client.destroy();
      return found;
    },
  };
}

/** People who write, upload and ask for reports without a pause, and what they were told had been saved. */
function startLoad(user: Client, room: { path: string }) {
  const acknowledged = {
    messages: [] as string[],
    files: [] as { id: string; sha256: string }[],
    reports: [] as string[],
  };
  const upload = async (name: string, content: Buffer) => {
    const { status, body } = await user.upload(room, name, content);
    expect(status).toBe(201);
    acknowledged.files.push({ id: body.file_id, sha256: sha256(content) });
  };
  const say = async () => {
    acknowledged.messages.push((await user.say(room, `${AWKWARD} ${randomUUID()}`)).content);
  };
  let running = true;
  const loops = Promise.all(
    [
      say,
      say,
      async () => {
        await upload('紀錄.bin', randomBytes(150_000));
        await upload('照片.jpg', await picture(320, 240).jpeg().toBuffer());
      },
      async () => acknowledged.reports.push((await user.report(room, { writer: 'extractive' })).report_id),
    ].map(async (step) => {
      while (running) await step();
    }),
  );
  const counts = () => Object.values(acknowledged).map((list) => list.length);
  return {
    acknowledged,
    /** Until each kind of work has been acknowledged again. */
    goesOn() {
      const before = counts();
      const more = () => counts().every((count, kind) => count > before[kind]!);
      return Promise.race([loops, eventually('more of everything', more)]);
    },
    stop() {
      running = false;
      return loops;
    },
  };
}

(redisProgram ? describe : describe.skip)('a backup under load', () => {
  beforeAll(async () => {
    folder = temporaryFolder();
    dify = await startDifyStandIn();
    services = await Promise.all([startPostgres(), startRedis(redisProgram!), startS3()]);
  });
  afterEach(() => Promise.all(servers.splice(0).map((server) => server.command && server.close())));
  afterAll(async () => {
    await Promise.all([dify, ...services].map((service) => service.close()));
    rmSync(folder, { recursive: true });
  });

  it.each([
    ['the embedded set-up', 'the full one', embedded, full],
    ['the full set-up', 'the embedded one', full, embedded],
  ])(
    'of %s restores into %s, row for row and file for file',
    async (_, __, from, to) => {
      const [source, target] = [await from(), await to()];
      const archive = join(folder, `${from.name}.tar`);
      await source.server.start();
      source.server.admin = await source.server.signIn(ADMIN);
      const user = await source.server.user('林線長');
      const room = await user.openRoom({ description: AWKWARD, lots: ['LOT-A1', 'LOT-B2'] });
      const edited = await user.say(room, '已停機');
      await user.ok('PATCH', `${room.path}/messages/${edited.message_id}`, { content: '已停機，等工程師' });

      dify.reset();
      dify.always(replies.hang());
      const { report_id: withTheModel } = await user.ok('POST', `${room.path}/reports/generate`);
      await eventually('the model to be asked', () => dify.chatRequests.length > 0);
      const load = startLoad(user, room);
      await load.goesOn();
      await load.goesOn();

      // The product is suspended in mid-work while the backup takes its snapshot, so that we can see the same one.
      // The backup then waits, before it has read a row, at a table that the load does not use.
      const gate = await holdLocks(source.server.databaseUrl, 'LOCK message_versions');
      const acknowledged = structuredClone(load.acknowledged);
      source.server.command.process.kill('SIGSTOP');
      const backup = new Command(['backup', archive], source.server.folder, source.settings);
      const snapshot = await gate
        .reached()
        .then(() => allRows(gate.client))
        .finally(() => source.server.command.process.kill('SIGCONT'));
      await load.goesOn().finally(gate.release);
      expect([await backup.exited, backup.output]).toEqual([0, expect.not.stringContaining('WARNING')]);
      await load.stop();
      const sourceChecksums = await source.checksums();
      await source.server.command.stop();

      expect(await run(['restore', archive], target.server.folder, target.settings)).toMatchObject({
        code: 0,
      });
      expect(await target.rowsWhileStopped()).toEqual({ ...snapshot, sessions: [] });
      const keys = [
        ...snapshot.files!.flatMap((file) => [
          file.storage_key,
          file.preview?.key,
          file.preview?.thumbnailKey,
        ]),
        ...snapshot.generated_reports!.map((report) => report.docx_storage_path),
      ].filter(Boolean);
      expect(keys.length).toBeLessThan(Object.keys(sourceChecksums).length);
      expect(await target.checksums()).toEqual(
        Object.fromEntries(keys.map((key) => [key, sourceChecksums[key]])),
      );

      dify.reset();
      await target.server.start();
      expect((await user.at(target.server).get(room.path)).status).toBe(401);
      const again = await target.server.signIn(user.userId);

      const messages = await again.all(`${room.path}/messages?limit=100`);
      const timesSaid = (text: string) => messages.filter(({ content }) => content === text).length;
      expect(acknowledged.messages.map(timesSaid)).toEqual(acknowledged.messages.map(() => 1));
      for (const file of acknowledged.files) {
        const { bytes } = await again.get(`${room.path}/files/${file.id}/download`);
        expect(sha256(bytes)).toBe(file.sha256);
      }
      const reportIds = snapshot.generated_reports!.map((report) => report.report_id);
      expect(reportIds).toEqual(expect.arrayContaining([withTheModel, ...acknowledged.reports]));
      for (const reportId of reportIds) {
        const report = await again.ended(room, reportId);
        expect(report.status).toBe('completed');
        expect((await readDocx((await again.get(`${report.path}/download`)).bytes)).text).toContain(
          '三號線停機',
        );
      }

      // Counters go on from where they were.
      expect((await again.say(room, '已復機')).seq).toBe(snapshot.rooms![0].last_seq + 1);
      expect((await again.openRoom()).incident_no).not.toBe(room.incident_no);
    },
    240_000,
  );
});
