import { ADVISORY_LOCKS, assertHoldsChinese } from '#libs/database';
import { MaintenanceConnection } from '#libs/maintenance';
import { ArchiveReader } from './archive/archive-reader.js';
import { clearInstallation } from './database/clear-installation.js';
import { loadDatabase } from './database/load-database.js';
import { referencedObjects } from './database/referenced-objects.js';
import type { Installation } from './installation.js';
import { loadObjects } from './load-objects.js';
import type { VerifiedArchive } from './verify-archive.js';

export interface Restored {
  /** The administrator that a first start had made. */
  replacedAccount: string | undefined;
  tablesLeftOut: string[];
  /** Those that brought an earlier release's archive up to date. */
  migrations: string[];
}

/**
 * One transaction, which commits after the last file is stored. Until then the files belong to no row, so after a
 * failure or a kill nothing shows, and the next attempt writes over them. They are not removed: the store may be the
 * one that the backup was taken from.
 */
export function restoreBackup(
  { databaseUrl, openStore }: Installation,
  verified: VerifiedArchive,
  signal: AbortSignal,
): Promise<Restored> {
  return MaintenanceConnection.during(databaseUrl, signal, async (connection) => {
    await assertHoldsChinese(connection.dataSource);
    // A process that starts meanwhile waits here, and so does a second restore.
    await connection.rows('SELECT pg_advisory_lock($1)', [ADVISORY_LOCKS.migrations]);
    await connection.runner.startTransaction();
    const replacedAccount = await clearInstallation(connection);
    const store = await openStore();

    const tablesLeftOut = await ArchiveReader.read(verified.path, signal, async (archive) => {
      const leftOut = await loadDatabase(connection, archive, verified);
      await loadObjects(await referencedObjects(connection), verified.manifest.files.missing, archive, store);
      const { sha256 } = await archive.manifest();
      if (sha256 !== verified.manifest.sha256) throw archive.damaged('it changed while it was being read');
      return leftOut;
    });

    const migrations = await connection.migrator.executePendingMigrations();
    await connection.runner.commitTransaction();
    return { replacedAccount, tablesLeftOut, migrations: migrations.map(({ name }) => name) };
  });
}
