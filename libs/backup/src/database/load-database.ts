import pg from 'pg';
import { StartupError } from '#libs/config';
import type { MaintenanceConnection } from '#libs/maintenance';
import { quoted } from '../archive/archive-error.js';
import type { ArchiveReader } from '../archive/archive-reader.js';
import type { VerifiedArchive } from '../verify-archive.js';
import { listSequences, listTables, nameList, type Table } from './catalogue.js';
import { copyIn } from './copy.js';

/**
 * Builds the schema that the archive was taken from, and fills it. Resolves with the tables that it left out: those
 * that shared the old database, and that no migration makes.
 */
export async function loadDatabase(
  connection: MaintenanceConnection,
  archive: ArchiveReader,
  { header, manifest }: VerifiedArchive,
): Promise<string[]> {
  const ours = await migrateTo(connection, header.migrations);
  const leftOut: string[] = [];

  await withoutConstraints(connection, ours.tables, async () => {
    for await (const { name, content } of archive.section('tables')) {
      const table = manifest.tables.find((listed) => listed.name === name);
      if (!table || !ours.tables.some((made) => made.name === name)) {
        leftOut.push(name);
        continue;
      }
      // A migration may have put in rows of its own, which the archive holds too.
      await connection.rows(`TRUNCATE ${nameList([table])}`);
      const rows = await copyIn(connection, table, content);
      if (rows !== table.rows) {
        throw new StartupError(`The table ${quoted(name)} took ${rows} of its ${table.rows} rows.`);
      }
    }
  });
  for (const { name, last_value, is_called } of manifest.sequences) {
    if (!ours.sequences.includes(name)) continue;
    await connection.rows('SELECT setval($1, $2, $3)', [pg.escapeIdentifier(name), last_value, is_called]);
  }
  await connection.rows(`ANALYZE ${nameList(ours.tables)}`);
  return leftOut;
}

/** Resolves with what the migrations made. */
async function migrateTo(
  connection: MaintenanceConnection,
  names: string[],
): Promise<{ tables: Table[]; sequences: string[] }> {
  const others = [
    ...(await listTables(connection)).map(({ name }) => name),
    ...(await listSequences(connection)),
  ];
  for (const migration of await connection.migrator.getPendingMigrations()) {
    if (names.includes(migration.name)) await connection.migrator.executeMigration(migration);
  }
  return {
    tables: (await listTables(connection)).filter(({ name }) => !others.includes(name)),
    sequences: (await listSequences(connection)).filter((name) => !others.includes(name)),
  };
}

/**
 * Sets foreign keys and triggers aside, by means that an owner has without being a superuser. Tables can then be
 * loaded in any order, and each foreign key checks all its rows as it comes back.
 */
async function withoutConstraints(
  connection: MaintenanceConnection,
  tables: Table[],
  work: () => Promise<void>,
): Promise<void> {
  const constraints = await connection.rows<{ lift: string; reinstate: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS lift,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
         AS reinstate
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY ($1::regclass[])
     UNION ALL
     SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname),
       format('ALTER TABLE %s ENABLE %s TRIGGER %I', tgrelid::regclass,
         CASE tgenabled WHEN 'A' THEN 'ALWAYS' END, tgname)
     FROM pg_trigger WHERE NOT tgisinternal AND tgenabled IN ('O', 'A') AND tgrelid = ANY ($1::regclass[])`,
    [tables.map(({ name }) => pg.escapeIdentifier(name))],
  );
  for (const { lift } of constraints) await connection.rows(lift);
  await work();
  for (const { reinstate } of constraints) await connection.rows(reinstate);
}
