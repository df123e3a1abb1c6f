import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Injectable, Logger } from '@nestjs/common';
import pLimit from 'p-limit';
import type { StoredPreview } from '#libs/database';
import { IMAGES_AT_ONCE, type ScaledImage, scaleInBackground } from '#libs/images';
import { ObjectStore } from '#libs/storage';
import type { FileKeys } from '../upload/file-keys.js';

@Injectable()
export class Previews {
  private readonly logger = new Logger(Previews.name);
  /** Images that wait their turn do so in the store, not as copies in the temporary folder. */
  private readonly limit = pLimit(IMAGES_AT_ONCE);

  constructor(private readonly store: ObjectStore) {}

  /** None for an image that cannot be decoded. */
  scale(key: string, signal?: AbortSignal): Promise<ScaledImage | undefined> {
    return this.limit(() => this.scaleCopy(key, signal));
  }

  async keep({ preview, thumbnail, ...facts }: ScaledImage, keys: FileKeys): Promise<StoredPreview> {
    await this.store.put(keys.preview, preview, `image/${facts.format}`);
    await this.store.put(keys.thumbnail, thumbnail, `image/${facts.format}`);
    return { key: keys.preview, thumbnailKey: keys.thumbnail, ...facts };
  }

  /** By way of a file, because sharp holds the whole of a streamed input in memory. */
  private async scaleCopy(key: string, signal: AbortSignal | undefined): Promise<ScaledImage | undefined> {
    const folder = await mkdtemp(join(tmpdir(), 'task-reporter-'));
    try {
      const path = join(folder, 'image');
      await writeFile(path, await this.store.get(key), { signal });
      return await scaleInBackground(path, signal).catch((error: unknown) => {
        signal?.throwIfAborted();
        this.logger.warn('An image cannot be decoded, and is kept as a plain file', {
          key,
          reason: String(error),
        });
        return undefined;
      });
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }
}
