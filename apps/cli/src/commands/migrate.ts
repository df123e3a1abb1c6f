import { untilAborted } from '#libs/concurrency';
import type { Config } from '#libs/config';
import { connectAndMigrate, readSchemaState } from '#libs/database';
import { MaintenanceConnection } from '#libs/maintenance';
import { sharedDatabase } from '../database-access.js';
import type { Lifetime } from '../lifetime.js';

export async function migrate(config: Config, lifetime: Lifetime): Promise<void> {
  const url = await sharedDatabase(config, lifetime);
  const before = await MaintenanceConnection.during(url, lifetime.signal, ({ migrator }) =>
    readSchemaState(migrator),
  );

  // The migrations are one transaction, which the end of the process rolls back.
  const dataSource = await untilAborted(lifetime.signal, connectAndMigrate(url));
  await dataSource.destroy();
  for (const name of before.pending) console.log(`Migrated: ${name}`);
  console.log('The database is up to date.');
}
