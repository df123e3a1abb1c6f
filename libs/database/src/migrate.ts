import { type DataSource, MigrationExecutor } from 'typeorm';
import { StartupError } from '#libs/config';
import { ADVISORY_LOCKS } from './advisory-locks.js';

/** Processes that start together migrate one after another. Gives the names of the migrations that this one ran. */
export async function migrate(dataSource: DataSource): Promise<string[]> {
  try {
    return await dataSource.transaction(async (lockHolder) => {
      await lockHolder.query(
        'SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0',
      );
      await lockHolder.query('SELECT pg_advisory_xact_lock($1)', [ADVISORY_LOCKS.migrations]);
      await assertNotNewer(dataSource);
      return (await dataSource.runMigrations()).map(({ name }) => name);
    });
  } catch (error) {
    if (error instanceof StartupError) throw error;
    throw new StartupError(`Cannot migrate the database; its account must own it. ${String(error)}`);
  }
}

/** An older program would write rows that the newer schema reads wrongly, or fail on some requests only. */
export async function assertNotNewer(dataSource: DataSource): Promise<void> {
  const known = dataSource.migrations.map((migration) => migration.name ?? migration.constructor.name);
  const applied = await new MigrationExecutor(dataSource).getExecutedMigrations();
  const unknown = applied.map(({ name }) => name).filter((name) => !known.includes(name));
  if (unknown.length > 0) {
    throw new StartupError(
      `The database was upgraded by a newer release of Task Reporter (unknown migrations: ${unknown.join(', ')}). ` +
        'Run that release, or restore a backup from before the upgrade.',
    );
  }
}
