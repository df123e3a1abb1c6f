import { createHash, randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { startServer, type TestServer } from '#test/support/server.js';
import { startS3 } from '#test/support/services.js';

const MB = 2 ** 20;
const UPLOAD_MB = 200;

/** Linux's own record of the process's memory, so that no peak falls between two samples. */
function memoryMb(server: TestServer, field: 'VmRSS' | 'VmHWM') {
  const status = readFileSync(`/proc/${server.command.process.pid}/status`, 'utf8');
  return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)![1]) / 1024;
}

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

    // Resets the peak to the present size.
    writeFileSync(`/proc/${server.command.process.pid}/clear_refs`, '5');
    const before = memoryMb(server, 'VmRSS');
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

    const growth = memoryMb(server, 'VmHWM') - before;
    const ratio = growth / UPLOAD_MB;
    process.stdout.write(
      `${store}: from ${before.toFixed(0)} MB, grew ${growth.toFixed(0)} MB: ${ratio.toFixed(2)} of the upload\n`,
    );
    return ratio;
  } finally {
    await server.close();
  }
}

describe(`an upload of ${UPLOAD_MB} MB grows the server's memory by less than half of that`, () => {
  it('into a folder', async () => {
    expect(await measureGrowth('folder', {})).toBeLessThan(0.5);
  });

  it('into S3', async () => {
    const s3 = await startS3();
    expect(await measureGrowth('S3', s3.settings).finally(() => s3.close())).toBeLessThan(0.5);
  });
});
