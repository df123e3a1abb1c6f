import type { DataSource } from 'typeorm';
import { StartupError } from '#libs/config';
import { ADVISORY_LOCKS } from './advisory-locks.js';
import { createDataSource } from './data-source.js';

export async function connectAndMigrate(url: string): Promise<DataSource> {
  const dataSource = await createDataSource(url)
    .initialize()
    .catch((error: unknown) => {
      // A host with several addresses fails once for each, under an error with no message.
      const reason: unknown = error instanceof AggregateError ? error.errors[0] : error;
      throw new StartupError(`Cannot connect to PostgreSQL; check DATABASE_URL. ${String(reason)}`);
    });
  await assertHoldsChinese(dataSource);
  await migrate(dataSource).catch((error: unknown) => {
    throw new StartupError(`Cannot migrate the database; its account must own it. ${String(error)}`);
  });
  return dataSource;
}

async function assertHoldsChinese(dataSource: DataSource): Promise<void> {
  const [{ server_encoding }] = await dataSource.query<[{ server_encoding: string }]>('SHOW server_encoding');
  if (server_encoding !== 'UTF8') {
    throw new StartupError(
      `The database of DATABASE_URL is in ${server_encoding}. Create one with ENCODING 'UTF8'.`,
    );
  }
}

/** Processes that start together migrate one after another. */
async function migrate(dataSource: DataSource): Promise<void> {
  await dataSource.transaction(async (lockHolder) => {
    await lockHolder.query('SELECT pg_advisory_xact_lock($1)', [ADVISORY_LOCKS.migrations]);
    await dataSource.runMigrations();
  });
}
