import pg from 'pg';
import { ADVISORY_LOCKS } from '#libs/database';
import { installedSchema, type MaintenanceConnection } from '#libs/maintenance';
import { RELEASE } from '#libs/release';
import type { ArchiveWriter } from '../archive/archive-writer.js';
import { ENTRIES, FORMAT, type Header, type Manifest } from '../archive/format.js';
import { listSequences, listTables, nameList, type Table } from './catalogue.js';
import { copyOut, rowsIn } from './copy.js';
import { type ReferencedObject, referencedObjects } from './referenced-objects.js';

/**
 * A restored session would let in again whoever was signed out after the backup.
 * The search index is as large as the messages, and is made again at the next start.
 * A restored webhook delivery would send an old event as news.
 */
const LEFT_OUT = ['sessions', 'search_backlog', 'search_entries', 'search_rooms', 'webhook_deliveries'];

export interface SavedDatabase extends Pick<Manifest, 'tables' | 'sequences'> {
  objects: AsyncIterable<ReferencedObject>;
}

/** Adds the header and the tables from one snapshot, and gives the objects that this snapshot refers to. */
export async function saveDatabase(
  connection: MaintenanceConnection,
  archive: ArchiveWriter,
): Promise<SavedDatabase> {
  const { header, tables } = await takeSnapshot(connection);
  await archive.addJson(ENTRIES.header, header);

  const saved: SavedDatabase = {
    tables: [],
    sequences: await readSequences(connection),
    objects: await referencedObjects(connection),
  };
  for (const table of tables) saved.tables.push(await saveTable(connection, archive, table));
  // Now, and not after hours of copying files: an open snapshot holds up vacuum and migrations.
  await connection.rows('COMMIT');
  return saved;
}

async function takeSnapshot(connection: MaintenanceConnection): Promise<{ header: Header; tables: Table[] }> {
  // A migration under way ends first. Then the tables' own locks keep off the next one, and no ordinary start.
  await connection.rows('SELECT pg_advisory_lock_shared($1)', [ADVISORY_LOCKS.migrations]);
  await connection.rows('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  const created_at = new Date().toISOString();
  const schema = await installedSchema(connection);
  const tables = (await listTables(connection)).filter(({ name }) => !LEFT_OUT.includes(name));
  await connection.rows(`LOCK ${nameList(tables)} IN ACCESS SHARE MODE`);
  await connection.rows('SELECT pg_advisory_unlock_shared($1)', [ADVISORY_LOCKS.migrations]);

  return {
    header: { format: FORMAT, release: RELEASE.version, created_at, migrations: schema.applied },
    tables,
  };
}

/** A sequence knows no snapshot. Read after it was taken, it is past every number in the saved rows. */
async function readSequences(connection: MaintenanceConnection): Promise<Manifest['sequences']> {
  const sequences = [];
  for (const name of await listSequences(connection)) {
    const position = await connection.row<{ last_value: string; is_called: boolean }>(
      `SELECT last_value::text, is_called FROM ${pg.escapeIdentifier(name)}`,
    );
    sequences.push({ name, ...position });
  }
  return sequences;
}

async function saveTable(
  connection: MaintenanceConnection,
  archive: ArchiveWriter,
  table: Table,
): Promise<Manifest['tables'][number]> {
  let rows = 0;
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const chunk of copyOut(connection, table)) {
      rows += rowsIn(chunk);
      yield chunk;
    }
  }
  const { sha256 } = await archive.add(ENTRIES.tables + table.name, counted());
  return { ...table, rows, sha256 };
}
