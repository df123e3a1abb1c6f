import { randomBytes, randomUUID } from 'node:crypto';
import { statfs } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { Config } from '#libs/config';
import { MEGABYTE } from '#libs/contracts';
import { openStore, storeFolder } from '#libs/storage';
import { failure, type Finding, type Findings, ok, warning } from '../finding.js';
import { addressOf } from '../secrets.js';

const GIGABYTE = 1024 * MEGABYTE;
const LOW_SPACE = 2 * GIGABYTE;

export async function* checkStore(config: Config): Findings {
  const { s3 } = config;
  const place = s3 ? `the bucket ${s3.bucket} at ${addressOf(s3.endpoint)}` : storeFolder(config);
  const store = await openStore(config, { create: false });

  const key = `doctor-${randomUUID()}`;
  const written = randomBytes(1024);
  await store.put(key, written, 'application/octet-stream');
  const read = await store
    .get(key)
    .then(buffer)
    .finally(() => store.delete(key));
  yield read.equals(written)
    ? ok(`Wrote, read and deleted a file in ${place}`)
    : failure(
        `A file came back changed from ${place}`,
        'Check the disk, or any proxy in front of the store.',
      );

  if (!s3) {
    const { bavail, bsize } = await statfs(place);
    yield judgeFreeSpace(bavail * bsize, config.maxUploadMb * MEGABYTE);
  }
}

function judgeFreeSpace(free: number, largestUpload: number): Finding {
  const text = `${(free / GIGABYTE).toFixed(1)} GB free`;
  const fix = 'Make room on that disk, or move DATA_DIR to a larger one.';
  if (free < largestUpload) return failure(`${text}, less than one upload may need`, fix);
  return free < LOW_SPACE ? warning(`Only ${text}`, fix) : ok(text);
}
