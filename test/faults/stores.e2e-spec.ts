import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { readConfig } from '#libs/config';
import { ObjectMissing, openStore } from '#libs/storage';
import { temporaryFolder } from '#test/support/server.js';
import { type S3Service, startS3 } from '#test/support/services.js';

const DATA_DIR = temporaryFolder();
let s3: S3Service;

beforeAll(async () => (s3 = await startS3()));
afterEach(() => s3.restore());
afterAll(async () => {
  await s3.close();
  rmSync(DATA_DIR, { recursive: true });
});

const openFolder = () => openStore(readConfig({ DATA_DIR }));
const openBucket = () => openStore(readConfig({ DATA_DIR, ...s3.settings }));

describe.each([
  ['a folder', openFolder],
  ['a bucket', openBucket],
])('%s', (_, open) => {
  it('passes on a failure of the content as it is, and then has no such object', async () => {
    const store = await open();
    const failure = new Error('The sender left');
    async function* broken() {
      yield Buffer.from('half');
      throw failure;
    }
    await expect(store.put('a/b', Readable.from(broken()), 'text/plain')).rejects.toBe(failure);
    await expect(store.get('a/b')).rejects.toBeInstanceOf(ObjectMissing);
  });
});

describe('a bucket that goes away in the middle of an object', () => {
  // More than the system's buffers hold.
  const content = randomBytes(40_000_000);
  beforeAll(async () => (await openBucket()).put('large', content, 'image/jpeg'));

  it.each(['kill', 'freeze'] as const)(
    'by %s fails the read, so that no half is taken for the whole',
    async (fault) => {
      const reading = await (await openBucket()).get('large');
      await s3[fault]();
      await expect(buffer(reading)).rejects.toMatchObject({ part: 'storage' });
    },
  );
});
