import pg from 'pg';
import type { MaintenanceConnection } from '#libs/maintenance';

export interface Table {
  name: string;
  columns: string[];
}

/** TypeORM's own records, which the migrations write again as they run. */
export const MIGRATIONS_TABLE = 'migrations';

/** The tables of our schema. BullMQ has a schema of its own, and an extension brings its own rows. */
export function listTables(connection: MaintenanceConnection): Promise<Table[]> {
  return connection.rows<Table>(
    `SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
     WHERE relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
       AND relkind = 'r' AND relname <> $1
       AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
       AND NOT EXISTS (
         SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = pg_class.oid AND deptype = 'e'
       )
     GROUP BY relname ORDER BY relname`,
    [MIGRATIONS_TABLE],
  );
}

export async function listSequences(connection: MaintenanceConnection): Promise<string[]> {
  const sequences = await connection.rows<{ name: string }>(
    `SELECT sequencename AS name FROM pg_sequences
     WHERE schemaname = current_schema() AND sequencename <> $1 ORDER BY name`,
    [`${MIGRATIONS_TABLE}_id_seq`],
  );
  return sequences.map(({ name }) => name);
}

export function nameList(tables: Pick<Table, 'name'>[]): string {
  return tables.map(({ name }) => pg.escapeIdentifier(name)).join(', ');
}
