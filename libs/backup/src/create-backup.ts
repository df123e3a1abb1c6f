import { MaintenanceConnection } from '#libs/maintenance';
import { ArchiveWriter } from './archive/archive-writer.js';
import type { Manifest } from './archive/format.js';
import { saveDatabase } from './database/save-database.js';
import type { Installation } from './installation.js';
import { saveObjects } from './save-objects.js';

/** Writes one snapshot of the database, and exactly the objects that its rows refer to. */
export function createBackup(
  { databaseUrl, openStore }: Installation,
  path: string,
  options: { overwrite: boolean; signal: AbortSignal },
): Promise<Manifest> {
  return ArchiveWriter.write(path, options, (archive) =>
    MaintenanceConnection.during(databaseUrl, options.signal, async (connection) => {
      const { tables, sequences, objects } = await saveDatabase(connection, archive);
      return { tables, sequences, files: await saveObjects(objects, openStore, archive, options.signal) };
    }),
  );
}
