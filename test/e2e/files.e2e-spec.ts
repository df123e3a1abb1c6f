import { once } from 'node:events';
import { request } from 'node:http';
import sharp from 'sharp';
import type { Client } from '#test/support/client.js';
import { eventually } from '#test/support/eventually.js';
import { picture } from '#test/support/pictures.js';
import { startServer, type TestServer } from '#test/support/server.js';

const MB = 2 ** 20;

let server: TestServer;
let user: Client;
let room;

beforeAll(async () => {
  server = await startServer({ MAX_UPLOAD_MB: '3' });
  user = await server.user('陳工程師');
});
beforeEach(async () => (room = await user.openRoom()));
afterAll(() => server.close());

const pathOf = (file, what = 'download') => `${room.path}/files/${file.file_id}/${what}`;
const upload = async (...args: [string, Buffer | string, Record<string, string>?]) =>
  (await user.upload(room, ...args)).body;

async function expectNothingKept() {
  await eventually('the store to be clean', () => server.storedKeys(room.room_id).length === 0);
  expect(await user.all(`${room.path}/messages`)).toEqual([]);
}

describe('an upload', () => {
  it('is one message with its file and caption, and comes back byte for byte under its name', async () => {
    const big5 = Buffer.from('b0b1bef70d0a', 'hex');
    const answer = await user.upload(room, '機台 "紀錄" 25°C.log', big5, { caption: '第一行\n第二行' });
    expect(answer).toMatchObject({
      status: 201,
      body: { filename: '機台 "紀錄" 25°C.log', file_type: 'log', size: 6, uploader_id: user.userId },
    });
    expect(await user.all(`${room.path}/messages`)).toMatchObject([
      { message_type: 'file', content: '第一行\n第二行', file: answer.body },
    ]);

    const { bytes, headers } = await user.get(pathOf(answer.body));
    expect(bytes).toEqual(big5);
    expect(headers.get('Content-Type')).toBe('text/plain');
    expect(headers.get('Content-Disposition')).toContain(
      `filename*=UTF-8''${encodeURIComponent('機台 _紀錄_ 25°C.log')}`,
    );
  });

  it('takes its fields before the file too', async () => {
    const form = new FormData();
    form.append('caption', '在前面');
    form.append('file', new Blob(['x']), 'a.txt');
    expect((await user.post(`${room.path}/files`, form)).body.caption).toBe('在前面');
  });

  it('is stored once when it is retried', async () => {
    const [first, second] = await Promise.all([1, 2].map(() => upload('a.txt', 'x', { client_id: 'same' })));
    expect(second).toEqual(first);
    expect(server.storedKeys(room.room_id)).toHaveLength(1);
  });

  it('may be empty, or exactly as large as the limit', async () => {
    for (const size of [0, 3 * MB]) {
      expect((await user.get(pathOf(await upload('a.bin', Buffer.alloc(size))))).bytes).toHaveLength(size);
    }
  });

  it.each([3 * MB + 1, 20 * MB])('of %d bytes is refused, and leaves nothing', async (size) => {
    expect(await user.upload(room, 'a.bin', Buffer.alloc(size))).toMatchObject({
      status: 413,
      body: { message: '檔案超過 3 MB 的上限' },
    });
    await expectNothingKept();
  });

  it.each([
    ['no file', [['caption', 'x']], 'file'],
    ['a file under another name', [['photo', new Blob(['x'])]], 'file'],
    [
      'two files',
      [
        ['file', new Blob(['x'])],
        ['file', new Blob(['y'])],
      ],
      'file',
    ],
    [
      'too long a caption after the file',
      [
        ['file', new Blob(['x'])],
        ['caption', '字'.repeat(60_000)],
      ],
      'caption',
    ],
  ])('with %s is refused, and leaves nothing', async (_, parts: any[], field) => {
    const form = new FormData();
    for (const [name, value] of parts) form.append(name, value);
    expect(await user.post(`${room.path}/files`, form)).toMatchObject({
      status: 400,
      body: { details: [{ field }] },
    });
    await expectNothingKept();
  });

  const OPENING = '--b\r\nContent-Disposition: form-data; name="file"; filename="a.bin"\r\n\r\n';
  const MULTIPART = { 'Content-Type': 'multipart/form-data; boundary=b' };

  it('that is not a whole form is refused, and leaves nothing', async () => {
    expect((await user.post(`${room.path}/files`, { file: 'x' })).status).toBe(415);
    expect((await user.post(`${room.path}/files`, Buffer.from(`${OPENING}cut`), MULTIPART)).body.code).toBe(
      'upload_broken',
    );
    await expectNothingKept();
  });

  it('whose sender drops out leaves nothing', async () => {
    const sending = request(`${server.url}${room.path}/files`, {
      method: 'POST',
      headers: { ...MULTIPART, Authorization: `Bearer ${user.token}` },
    });
    sending.write(OPENING + 'x'.repeat(MB));
    await eventually('the file to be arriving', () => server.storedKeys(room.room_id).length > 0);
    await once(sending.destroy(), 'error');
    await expectNothingKept();
  });

  it('goes when its message is deleted', async () => {
    const [kept, deleted] = [await upload('a.txt', 'x'), await upload('b.txt', 'y')];
    expect((await user.ok('DELETE', `${room.path}/messages/${deleted.message_id}`)).file).toBeNull();
    expect((await user.get(pathOf(deleted))).status).toBe(404);
    expect(await user.all(`${room.path}/files?limit=1`)).toEqual([kept]);
  });
});

describe('an image', () => {
  it('gets an upright sRGB preview and thumbnail, without its metadata', async () => {
    const original = await picture(3200, 2000)
      .toColourspace('cmyk')
      .withMetadata({ orientation: 6 })
      .withExifMerge({ IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '24/1 46/1 0/1' } })
      .jpeg()
      .toBuffer();
    const file = await upload('named-wrongly.txt', original);
    expect(file).toMatchObject({ file_type: 'image', mime_type: 'image/jpeg', width: 1000, height: 1600 });

    const preview = await sharp((await user.get(pathOf(file, 'preview'))).bytes).metadata();
    expect(preview).toMatchObject({ format: 'jpeg', width: 1000, height: 1600, space: 'srgb' });
    expect(preview.exif).toBeUndefined();
    expect((await sharp((await user.get(pathOf(file, 'thumbnail'))).bytes).metadata()).height).toBe(480);
    expect((await user.get(pathOf(file))).bytes.equals(original)).toBe(true);
  });

  it('keeps its transparency, and is not enlarged', async () => {
    const file = await upload('a.webp', await picture(40, 30, 4).webp().toBuffer());
    expect(await sharp((await user.get(pathOf(file, 'preview'))).bytes).metadata()).toMatchObject({
      format: 'png',
      hasAlpha: true,
      width: 40,
    });
  });

  it.each([
    ['is cut short', async () => (await picture().jpeg().toBuffer()).subarray(0, 200)],
    [
      'has over 100 megapixels',
      () => picture(10_001, 10_000).jpeg({ quality: 1, optimiseCoding: false }).toBuffer(),
    ],
  ])('that %s is kept as a plain file', async (_, make) => {
    const file = await upload('a.jpg', await make());
    expect(file).toMatchObject({ file_type: 'other', mime_type: 'image/jpeg' });
    expect((await user.get(pathOf(file, 'preview'))).body.code).toBe('preview_not_found');
  });
});

describe('a download', () => {
  it.each([
    ['a.pdf', '%PDF-1.7\n', 'inline'],
    ['a.svg', '<svg xmlns="http://www.w3.org/2000/svg"><script>1</script></svg>', 'attachment'],
    ['a.html', '<script>1</script>', 'attachment'],
    ['a.png', '<script>1</script>', 'attachment'],
  ])('of %s (%s), asked for inline, is served %s', async (name, content, disposition) => {
    const { headers } = await user.get(`${pathOf(await upload(name, content))}?inline=true`);
    expect(headers.get('Content-Disposition')).toBe(`${disposition}; filename="${name}"`);
    expect(headers.get('X-Content-Type-Options')).toBe('nosniff');
  });

  it.each([
    ['bytes=2-4', 206, '234', 'bytes 2-4/10'],
    ['bytes=-2', 206, '89', 'bytes 8-9/10'],
    ['bytes=7-99', 206, '789', 'bytes 7-9/10'],
    ['bytes=0-0,5-5', 200, '0123456789', null],
    ['bytes=10-', 416, expect.objectContaining({ code: 'range_not_satisfiable' }), 'bytes */10'],
  ])('with Range: %s answers %d', async (Range, status, body, contentRange) => {
    const answer = await user.get(pathOf(await upload('a.txt', '0123456789')), { Range });
    expect([answer.status, answer.body, answer.headers.get('Content-Range')]).toEqual([
      status,
      body,
      contentRange,
    ]);
  });

  it('is not sent again to a browser that has it', async () => {
    const path = pathOf(await upload('a.txt', 'x'));
    const etag = (await user.get(path)).headers.get('ETag')!;
    expect((await user.get(path, { 'If-None-Match': etag })).status).toBe(304);
  });
});
