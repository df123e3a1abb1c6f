import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { createDataSource } from '#libs/database';
import { run } from '#test/support/command.js';
import { readDocx } from '#test/support/docx.js';
import { eventually } from '#test/support/eventually.js';
import {
  bmp,
  coloursOf,
  greyTiff,
  heic,
  quadrants,
  ramp,
  rangeOf,
  samplesOf,
  UPRIGHT,
} from '#test/support/images/index.js';
import { startServer, TestServer } from '#test/support/server.js';

let server: TestServer;
let room;

beforeAll(async () => (server = await startServer()));
beforeEach(async () => (room = await server.admin.openRoom()));
afterAll(() => server.close());

const upload = async (name: string, content: Buffer) => (await server.admin.upload(room, name, content)).body;
const get = (file, what: string, headers?: Record<string, string>) =>
  server.admin.get(`${room.path}/files/${file.file_id}/${what}`, headers);
const previewOf = async (file) => (await get(file, 'preview')).bytes;
const wordOf = async ({ report_id }) =>
  readDocx((await server.admin.get(`${room.path}/reports/${report_id}/download`)).bytes);

describe('an upload', () => {
  it.each([
    ['HEIC', heic(), UPRIGHT],
    ['HEIC taken on its side', heic({ quarterTurns: 3 }), ['blue', 'red', 'white', 'green']],
    ['BMP in true colour', bmp(), UPRIGHT],
    ['BMP stored from the top', bmp({ topDown: true }), UPRIGHT],
    ['BMP with an unused alpha and empty masks', bmp({ bits: 32, headerBytes: 124 }), UPRIGHT],
    ['BMP with 256 colours', bmp({ bits: 8 }), UPRIGHT],
    ['BMP with 16 colours', bmp({ bits: 4, headerBytes: 108 }), UPRIGHT],
  ])('of a %s shows upright and in its colours', async (_, content, colours) => {
    const file = await upload('photo', content);
    expect(file).toMatchObject({ file_type: 'image', pages: null, brightened: false });
    expect(await coloursOf(await previewOf(file))).toEqual(colours);
  });

  it("of a phone's 48 megapixels is joined from its tiles", async () => {
    const file = await upload('IMG_0001.HEIC', heic({ columns: 16, rows: 12, quarterTurns: 1 }));
    expect(file).toMatchObject({ mime_type: 'image/heic', width: 1200, height: 1600 });
    const lastTile = sharp(await previewOf(file)).extract({ left: 1100, top: 1500, width: 100, height: 100 });
    expect(await coloursOf(await lastTile.png().toBuffer())).toEqual(['green', 'white', 'red', 'blue']);
  });

  it('of a HEIC in Display P3 is as vivid in sRGB', async () => {
    const [red] = await samplesOf(await previewOf(await upload('a.heic', heic({ displayP3: true }))));
    expect(red).toEqual([expect.closeTo(227, -1), expect.closeTo(0, -1), expect.closeTo(15, -1.3)]);
  });

  it.each([4095, 30])('of packed 12-bit grey that reaches %i is not black', async (lightest) => {
    const file = await upload('a.tif', greyTiff([ramp(0, lightest)], { bits: 12 }));
    expect(file.brightened).toBe(lightest === 30);
    expect(await rangeOf(await previewOf(file))).toEqual([expect.closeTo(0, -1), expect.closeTo(255, -1)]);
  });

  const hugeBmp = bmp();
  hugeBmp.writeInt32LE(20_000_000, 18);
  it.each([
    ['HEIC that lacks its last tiles', heic({ columns: 3, rows: 2 }).subarray(0, -300)],
    ['HEIC that is only a header', heic().subarray(0, 100)],
    ['HEIC of over 100 megapixels', heic({ columns: 20, rows: 20 })],
    ['BMP that is cut short', bmp().subarray(0, 2000)],
    ['BMP that claims 800 megapixels', hugeBmp],
    ['TIFF that is cut short', greyTiff([ramp(0, 4095)]).subarray(0, 2000)],
  ])('of a %s is kept whole, as a plain file', async (_, content) => {
    const file = await upload('photo', content);
    expect(file).toMatchObject({ file_type: 'other', width: null });
    expect((await get(file, 'download')).bytes.equals(content)).toBe(true);
  });
});

it('Word shows each photo, and says where it is not all that was sent', async () => {
  await server.admin.say(room, '外觀檢查發現刮痕');
  await upload('a.heic', heic());
  await upload('b.bmp', bmp());
  const scan = await upload('c.tif', greyTiff([ramp(0, 4095), ramp(0, 9), ramp(0, 9)]));
  expect(scan).toMatchObject({ pages: 3, brightened: true });

  const { images, paragraphs } = await wordOf(await server.admin.report(room));
  expect(images).toHaveLength(3);
  const credits = paragraphs.filter(({ style }) => style === 'Credit');
  expect(credits.map(({ text }) => /第 1 頁（共 3 頁）.已調亮$/.test(text))).toEqual([false, false, true]);
});

describe('an upgrade', () => {
  const pathOf = (file, suffix = '') =>
    join(server.dataDir, 'files/rooms', room.room_id, file.file_id + suffix);

  /** The first release made no preview of these. */
  async function sentAsPlainFile(name: string, content: Buffer) {
    const file = await upload(name, content);
    for (const suffix of ['.preview', '.thumbnail']) rmSync(pathOf(file, suffix), { force: true });
    await server.sql("UPDATE files SET preview = NULL, file_type = 'other' WHERE file_id = $1", [
      file.file_id,
    ]);
    await server.sql("UPDATE messages SET message_type = 'file' WHERE file_id = $1", [file.file_id]);
    return file;
  }

  /** It converted these plainly. */
  async function sentWithPlainPreview(name: string, content: Buffer) {
    const file = await upload(name, content);
    const plain = await sharp(content)
      .toFormat(name.endsWith('png') ? 'png' : 'jpeg')
      .toBuffer();
    for (const suffix of ['.preview', '.thumbnail']) writeFileSync(pathOf(file, suffix), plain);
    await server.sql("UPDATE files SET preview = preview - 'brightened' - 'pages' WHERE file_id = $1", [
      file.file_id,
    ]);
    return file;
  }

  async function upgrade() {
    const migrations = createDataSource(server.databaseUrl).options.migrations as any[];
    const migration = new (migrations.find(({ name }) => name.startsWith('PendingPreviews')))();
    const runner = { query: (sql: string) => server.sql(sql) };
    await migration.down(runner);
    await migration.up(runner);
    await server.restart();
    await eventually(
      'every preview to be looked at',
      async () => (await server.sql('SELECT FROM pending_previews')).length === 0,
    );
  }

  it('gives earlier photos good previews, and a backup still holds what earlier reports show', async () => {
    await server.admin.say(room, '外觀檢查發現刮痕');
    const phone = await sentAsPlainFile('a.heic', heic());
    const screen = await sentAsPlainFile('b.bmp', bmp());
    const grey = await sentWithPlainPreview('c.tif', greyTiff([ramp(0, 4095)]));
    const chart = await sentWithPlainPreview('d.png', await quadrants().png().toBuffer());
    await sentAsPlainFile('damaged.bmp', bmp().subarray(0, 2000));
    const lost = await sentAsPlainFile('lost.bmp', bmp());
    rmSync(pathOf(lost));
    const black = await get(grey, 'preview');
    await server.admin.report(room);
    const { revision } = await server.admin.ok('GET', room.path);

    await upgrade();

    const changed = await server.admin.all(`${room.path}/messages/changes?after_revision=${revision}`);
    expect(
      changed.map(({ file, message_type }) => [file.filename, file.file_type, message_type]).sort(),
    ).toEqual(['a.heic', 'b.bmp', 'c.tif'].map((name) => [name, 'image', 'image']));
    for (const file of [phone, screen, chart])
      expect(await coloursOf(await previewOf(file))).toEqual(UPRIGHT);
    const renewed = await get(grey, 'preview', { 'If-None-Match': black.headers.get('ETag')! });
    expect((await rangeOf(renewed.bytes))[1]).toBeGreaterThan(250);
    expect((await wordOf(await server.admin.report(room))).images).toHaveLength(4);

    const restored = new TestServer({});
    try {
      const archive = join(restored.folder, 'backup.tar');
      await run(['backup', archive, '--allow-missing'], restored.folder, { DATA_DIR: server.dataDir });
      await run(['restore', archive], restored.folder, {});
      expect(restored.storedKeys(room.room_id).sort()).toEqual(server.storedKeys(room.room_id).sort());
      expect(readFileSync(pathOf(grey, '.preview')).equals(black.bytes)).toBe(true);
    } finally {
      rmSync(restored.folder, { recursive: true });
    }
  });
});
