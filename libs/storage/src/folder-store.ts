import { randomUUID } from 'node:crypto';
import { access, constants, mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { type ByteRange, ObjectStore } from './object-store.js';

export class FolderStore extends ObjectStore {
  private constructor(private readonly root: string) {
    super();
  }

  static async open(root: string): Promise<FolderStore> {
    await mkdir(root, { recursive: true, mode: 0o700 });
    return new FolderStore(root);
  }

  async put(key: string, content: Readable | Buffer): Promise<void> {
    const path = join(this.root, key);
    const partial = `${path}.${randomUUID()}.partial`;
    await mkdir(dirname(path), { recursive: true });
    try {
      await writeFile(partial, content);
      await flush(partial, 'r+');
      await rename(partial, path);
    } catch (error) {
      await rm(partial, { force: true });
      throw error;
    }
    // The new name is durable only once its folder is. Windows cannot open a folder.
    if (process.platform !== 'win32') await flush(dirname(path), 'r');
  }

  async get(key: string, range?: ByteRange): Promise<Readable> {
    const file = await open(join(this.root, key));
    return file.createReadStream(range);
  }

  async delete(key: string): Promise<void> {
    await rm(join(this.root, key), { force: true });
  }

  async check(): Promise<void> {
    await access(this.root, constants.R_OK | constants.W_OK);
  }
}

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}
