import { randomBytes } from 'node:crypto';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Command, type Settings } from '#test/support/command.js';
import { createDatabase } from '#test/support/databases.js';
import { startServer, temporaryFolder } from '#test/support/server.js';
import { startS3 } from '#test/support/services.js';
import { amount, print, printRatio } from './support/figures.js';

const MB = 2 ** 20;
const FILE_MB = 200;
const MESSAGES = 100_000;
/** Linux's own record of the peak. Node's `maxRSS` would begin at the size of the process that started it. */
const PRINT_PEAK = `import { readFileSync } from 'node:fs';
  process.on('exit', () => console.log(/VmHWM.*/.exec(readFileSync('/proc/self/status', 'utf8'))[0]));`;

async function measure(args: string[], folder: string, settings: Settings) {
  const started = performance.now();
  const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(PRINT_PEAK)}`;
  const command = new Command(args, folder, { ...settings, NODE_OPTIONS });
  if ((await command.exited) !== 0) throw new Error(command.output);
  const peakMb = Number(/VmHWM:\s+(\d+)/.exec(command.output)![1]) / 1024;
  return { peakMb, seconds: (performance.now() - started) / 1000 };
}

/** Each command's growth, from an installation with one small file to a large one, as a share of the archive. */
async function measureGrowth(store: string, settings: Settings) {
  const server = await startServer(settings);
  const folder = temporaryFolder();
  const archive = join(folder, 'backup.tar');
  const roundTrip = async () => ({
    backup: await measure(['backup', archive, '--force'], server.folder, settings),
    restore: await measure(['restore', archive], folder, {
      ...settings,
      DATABASE_URL: await createDatabase(server.databaseUrl),
      S3_BUCKET: 'restored',
    }),
  });
  try {
    const room = await server.admin.openRoom();
    await server.admin.upload(room, 'small.bin', randomBytes(1000));
    const small = await roundTrip();

    expect((await server.admin.upload(room, 'large.bin', randomBytes(FILE_MB * MB))).status).toBe(201);
    await server.sql(
      `INSERT INTO messages SELECT copy.* FROM (SELECT * FROM messages LIMIT 1) AS first, generate_series(10, $1 + 9) AS n,
       jsonb_populate_record(first::text::messages, jsonb_build_object(
         'message_id', gen_random_uuid(), 'seq', n, 'file_id', NULL, 'content', repeat('固晶機吸嘴堵塞', 10) || n
       )) AS copy`,
      [MESSAGES],
    );
    const large = await roundTrip();

    const archiveMb = statSync(archive).size / MB;
    for (const name of ['backup', 'restore'] as const) {
      const growth = { measured: large[name].peakMb - small[name].peakMb, baseline: archiveMb, unit: 'MB' };
      print(`${store}, ${name}: ${amount(large[name].seconds, 's')}`);
      printRatio('  Growth of memory against the archive', growth, { atMost: 0.5 });
    }
  } finally {
    await server.close();
    rmSync(folder, { recursive: true });
  }
}

describe(`the memory that a file of ${FILE_MB} MB and ${MESSAGES} messages add`, () => {
  it('with a folder', () => measureGrowth('Folder', {}));

  it('with S3', async () => {
    const s3 = await startS3();
    await measureGrowth('S3', s3.settings).finally(() => s3.close());
  });
});
