import { addAbortSignal } from 'node:stream';
import { untilAborted } from '#libs/concurrency';
import { reasonOf } from '#libs/outages';
import { ObjectMissing, type ObjectStore } from '#libs/storage';
import type { ArchiveWriter, Written } from './archive/archive-writer.js';
import { ENTRIES, type Manifest } from './archive/format.js';
import type { ReferencedObject } from './database/referenced-objects.js';

/** The store's failure, as against the archive's. */
class Unreadable extends Error {}

/**
 * An object is stored before the row that refers to it and is never removed, so each one that a snapshot refers to
 * can still be read afterwards. One that cannot is noted, and the rest are saved.
 */
export async function saveObjects(
  objects: AsyncIterable<ReferencedObject>,
  openStore: () => Promise<ObjectStore>,
  archive: ArchiveWriter,
  signal: AbortSignal,
): Promise<Manifest['files']> {
  const files: Manifest['files'] = { count: 0, bytes: 0, missing: [], altered: [] };
  let store: ObjectStore | undefined;
  for await (const { key, label, sha256 } of objects) {
    store ??= await untilAborted(signal, openStore());
    const saved = await saveObject(store, key, archive, signal);
    if (saved instanceof Unreadable) {
      files.missing.push({ key, label, reason: saved.message });
      continue;
    }
    files.count++;
    files.bytes += saved.size;
    if (sha256 && sha256 !== saved.sha256) {
      files.altered.push({ key, label, reason: 'Its content is not what was uploaded' });
    }
  }
  return files;
}

async function saveObject(
  store: ObjectStore,
  key: string,
  archive: ArchiveWriter,
  signal: AbortSignal,
): Promise<Written | Unreadable> {
  async function* read(): AsyncGenerator<Buffer> {
    try {
      yield* addAbortSignal(signal, await untilAborted(signal, store.get(key))) as AsyncIterable<Buffer>;
    } catch (error) {
      signal.throwIfAborted();
      throw new Unreadable(error instanceof ObjectMissing ? 'It is not there' : reasonOf(error));
    }
  }
  async function attempt(): Promise<Written | Unreadable> {
    try {
      return await archive.add(ENTRIES.files + key, read());
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      // A store that is away fails the backup; it must not pass for one that has lost its files.
      await untilAborted(signal, store.check());
      return error;
    }
  }
  const first = await attempt();
  return first instanceof Unreadable ? attempt() : first;
}
