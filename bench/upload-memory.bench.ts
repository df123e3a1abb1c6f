import { createHash, randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { watchMemory } from '#test/support/process-memory.js';
import { startServer } from '#test/support/server.js';
import { startS3 } from '#test/support/services.js';
import { printRatio } from './support/figures.js';

const MB = 2 ** 20;
const UPLOAD_MB = 200;

async function measureGrowth(store: string, settings: Record<string, string>) {
  const server = await startServer(settings);
  try {
    const room = await server.admin.openRoom();
    await server.admin.upload(room, 'warm-up.bin', randomBytes(1000));
    const hash = createHash('sha256');
    function* form() {
      yield Buffer.from(
        '--bench\r\nContent-Disposition: form-data; name="file"; filename="large.bin"\r\n\r\n',
      );
      for (let sent = 0; sent < UPLOAD_MB; sent++) {
        const chunk = randomBytes(MB);
        hash.update(chunk);
        yield chunk;
      }
      yield Buffer.from('\r\n--bench--\r\n');
    }

    const memory = watchMemory(server);
    const response = await fetch(`${server.url}${room.path}/files`, {
      method: 'POST',
      headers: {
        Authorization: `Bearer ${server.admin.token}`,
        'Content-Type': 'multipart/form-data; boundary=bench',
      },
      body: Readable.from(form()),
      duplex: 'half',
    });
    expect(await response.json()).toMatchObject({ size: UPLOAD_MB * MB, sha256: hash.digest('hex') });

    const growth = { measured: memory.growthMb(), baseline: UPLOAD_MB, unit: 'MB' };
    printRatio(`${store}, growth of memory against the upload`, growth, { atMost: 0.5 });
  } finally {
    await server.close();
  }
}

describe(`the memory that an upload of ${UPLOAD_MB} MB takes`, () => {
  it('into a folder', () => measureGrowth('Folder', {}));

  it('into S3', async () => {
    const s3 = await startS3();
    await measureGrowth('S3', s3.settings).finally(() => s3.close());
  });
});
