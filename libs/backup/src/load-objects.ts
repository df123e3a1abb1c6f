import { Readable } from 'node:stream';
import { lookup } from 'mime-types';
import type { ObjectStore } from '#libs/storage';
import { quoted } from './archive/archive-error.js';
import type { ArchiveReader } from './archive/archive-reader.js';
import type { Fault } from './archive/format.js';
import type { ReferencedObject } from './database/referenced-objects.js';

/** The archive's files must be, one for one, what the restored rows refer to. Both come in the order of their keys. */
export async function loadObjects(
  objects: AsyncIterable<ReferencedObject>,
  missing: Fault[],
  archive: ArchiveReader,
  store: ObjectStore,
): Promise<void> {
  const knownMissing = new Set(missing.map(({ key }) => key));
  const entries = archive.section('files');
  for await (const { key, mime_type } of objects) {
    if (knownMissing.has(key)) continue;
    const entry = await entries.next();
    if (entry.done || entry.value.name !== key) {
      throw archive.damaged(`the file ${quoted(key)} is not where it should be`);
    }
    const content = Readable.from(entry.value.content, { objectMode: false });
    await store.put(key, content, mime_type ?? (lookup(key) || 'application/octet-stream'));
  }
  const extra = await entries.next();
  if (!extra.done) throw archive.damaged(`no row refers to the file ${quoted(extra.value.name)}`);
}
