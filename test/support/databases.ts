import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { createDataSource } from '#libs/database';
import { eventually } from './eventually.js';

export async function connect(url: string) {
  const client = new pg.Client(url);
  await client.connect();
  return client;
}

export async function query(url: string, sql: string, values?: unknown[]): Promise<any[]> {
  const client = await connect(url);
  return (await client.query(sql, values).finally(() => client.end())).rows;
}

/** The URL of a new database on that server, for an account that owns it and is no superuser. */
export async function createDatabase(serverUrl: string, options = '') {
  const name = `plant_${randomBytes(4).toString('hex')}`;
  await query(serverUrl, `CREATE USER ${name} PASSWORD 'hunter2'`);
  await query(serverUrl, `CREATE DATABASE ${name} OWNER ${name} ${options}`);
  return `postgres://${name}:hunter2@${new URL(serverUrl).host}/${name}`;
}

/** The tables of the first release. */
export async function migrateToFirstRelease(url: string) {
  const dataSource = createDataSource(url);
  dataSource.setOptions({ migrations: (dataSource.options.migrations as any[]).slice(0, 1) });
  await (await dataSource.initialize()).runMigrations();
  await dataSource.destroy();
}

/** Every row of every table, as PostgreSQL itself words it. The search index, which fills by itself, is left out. */
export async function allRows(source: string | pg.Client) {
  const client = typeof source === 'string' ? await connect(source) : source;
  await client.query("SET TimeZone = 'UTC'");
  const tables: Record<string, any[]> = {};
  const { rows } = await client.query(
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename !~ '^search_'",
  );
  for (const { tablename } of rows) {
    const found = await client.query(
      `SELECT to_jsonb(t) AS row FROM "${tablename}" t ORDER BY to_jsonb(t)::text COLLATE "C"`,
    );
    tables[tablename] = found.rows.map(({ row }) => row);
  }
  if (client !== source) await client.end();
  return tables;
}

/** Holds the locks of `sql`, to stop the product at a known point. */
export async function holdLocks(url: string, sql: string) {
  const client = await connect(url);
  await client.query(`BEGIN; ${sql}`);
  const waiting = `SELECT FROM pg_stat_activity
    WHERE datname = current_database() AND application_name ^@ 'task-reporter' AND wait_event_type = 'Lock'`;
  return {
    client,
    reached: (waiters = 1) =>
      eventually('the product to wait', async () => (await query(url, waiting)).length >= waiters),
    release: () => client.end(),
  };
}
