import { randomUUID } from 'node:crypto';
import { access, constants, mkdir, open, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { StartupError } from '#libs/config';
import { ObjectMissing } from './object-missing.js';
import { type ByteRange, ObjectStore } from './object-store.js';
import { storeFault } from './store-fault.js';

const PARTIAL = '.partial';

export class FolderStore extends ObjectStore {
  private constructor(private readonly root: string) {
    super();
  }

  static async open(root: string, create: boolean): Promise<FolderStore> {
    try {
      await (create ? mkdir(root, { recursive: true, mode: 0o700 }) : access(root));
    } catch (error) {
      throw new StartupError(`Cannot use the folder ${root}; check DATA_DIR. ${String(error)}`);
    }
    return new FolderStore(root);
  }

  async put(key: string, content: Readable | Buffer): Promise<void> {
    // Or a folder that is no longer mounted would be made again, on the wrong disk.
    await this.check();
    await writeWhole(join(this.root, key), content).catch((error: unknown) => {
      throw storeFault(error, content);
    });
  }

  async get(key: string, range?: ByteRange): Promise<Readable> {
    try {
      return (await open(join(this.root, key))).createReadStream(range);
    } catch (error) {
      await this.check();
      throw (error as NodeJS.ErrnoException).code === 'ENOENT' ? new ObjectMissing(key) : storeFault(error);
    }
  }

  async delete(key: string): Promise<void> {
    await rm(join(this.root, key), { force: true }).catch((error: unknown) => {
      throw storeFault(error);
    });
  }

  async removeLeftovers(beforeMs: number): Promise<number> {
    let count = 0;
    for await (const path of partialsUnder(this.root)) {
      // One that is being written may have got its name by now.
      const written = await stat(path).catch(() => undefined);
      if (!written || written.mtimeMs >= beforeMs) continue;
      await rm(path, { force: true });
      count += 1;
    }
    return count;
  }

  async check(): Promise<void> {
    await access(this.root, constants.R_OK | constants.W_OK).catch((error: unknown) => {
      throw storeFault(error);
    });
  }
}

async function writeWhole(path: string, content: Readable | Buffer): Promise<void> {
  const partial = `${path}.${randomUUID()}${PARTIAL}`;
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

async function* partialsUnder(folder: string): AsyncGenerator<string> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) yield* partialsUnder(join(folder, entry.name));
    else if (entry.name.endsWith(PARTIAL)) yield join(folder, entry.name);
  }
}

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}
