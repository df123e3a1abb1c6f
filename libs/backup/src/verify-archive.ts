import { isDeepStrictEqual } from 'node:util';
import { knownMigrations } from '#libs/database';
import { ArchiveError, quoted } from './archive/archive-error.js';
import { ArchiveReader } from './archive/archive-reader.js';
import { type Header, type Manifest, staysInStore } from './archive/format.js';
import { rowsIn } from './database/copy.js';

export interface VerifiedArchive {
  path: string;
  header: Header;
  manifest: Manifest;
}

/** Reads every byte, and rejects with the cause unless this release can restore the archive. */
export function verifyArchive(path: string, signal: AbortSignal): Promise<VerifiedArchive> {
  return ArchiveReader.read(path, signal, async (archive, header) => {
    const known = knownMigrations();
    const unknown = header.migrations.find((name) => !known.includes(name));
    if (unknown) {
      throw ArchiveError.newer(path, `release ${quoted(header.release)}, migration ${quoted(unknown)}`);
    }

    const tables = [];
    for await (const { name, sha256, content } of archive.section('tables')) {
      let rows = 0;
      for await (const chunk of content) rows += rowsIn(chunk);
      tables.push({ name, rows, sha256 });
    }

    const files = { count: 0, bytes: 0 };
    for await (const { name, size } of archive.section('files')) {
      if (!staysInStore(name)) throw archive.damaged(`the file ${quoted(name)} would lie outside the store`);
      files.count++;
      files.bytes += size;
    }

    const manifest = await archive.manifest();
    const listed = {
      tables: manifest.tables.map(({ name, rows, sha256 }) => ({ name, rows, sha256 })),
      files: { count: manifest.files.count, bytes: manifest.files.bytes },
    };
    if (!isDeepStrictEqual({ tables, files }, listed)) {
      throw archive.damaged('its rows and files do not add up to its manifest');
    }
    return { path, header, manifest };
  });
}
