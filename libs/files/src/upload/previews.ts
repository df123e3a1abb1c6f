import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Injectable, Logger } from '@nestjs/common';
import pLimit from 'p-limit';
import type { StoredPreview } from '#libs/database';
import { ObjectStore } from '#libs/storage';
import type { FileKeys } from './file-keys.js';
import { type ScaledImage, scaleImage } from './scale-image.js';

@Injectable()
export class Previews {
  private readonly logger = new Logger(Previews.name);
  /** Decoding shares Node's four worker threads with file access and password hashing. */
  private readonly limit = pLimit(2);

  constructor(private readonly store: ObjectStore) {}

  /** Null for an image that cannot be decoded. */
  async make(keys: FileKeys): Promise<StoredPreview | null> {
    const image = await this.limit(() => this.scaleStored(keys.original));
    if (!image) return null;
    const { format, width, height } = image;
    await this.store.put(keys.preview, image.preview, `image/${format}`);
    await this.store.put(keys.thumbnail, image.thumbnail, `image/${format}`);
    return { key: keys.preview, thumbnailKey: keys.thumbnail, format, width, height };
  }

  /** By way of a file, because sharp holds the whole of a streamed input in memory. */
  private async scaleStored(key: string): Promise<ScaledImage | undefined> {
    const folder = await mkdtemp(join(tmpdir(), 'task-reporter-'));
    try {
      const path = join(folder, 'image');
      await writeFile(path, await this.store.get(key));
      return await scaleImage(path).catch((error: unknown) => {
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
