import { type DataSource, MigrationExecutor } from 'typeorm';
import { StartupError } from '#libs/config';
import { ADVISORY_LOCKS } from './advisory-locks.js';
import { assertNotNewer, readSchemaState } from './schema-state.js';

/** Processes that start together migrate one after another. */
export async function migrate(dataSource: DataSource): Promise<void> {
  try {
    await dataSource.transaction(async (lockHolder) => {
      await lockHolder.query(
        'SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0',
      );
      await lockHolder.query('SELECT pg_advisory_xact_lock($1)', [ADVISORY_LOCKS.migrations]);
      assertNotNewer(await readSchemaState(new MigrationExecutor(dataSource)));
      await dataSource.runMigrations();
    });
  } catch (error) {
    if (error instanceof StartupError) throw error;
    throw new StartupError(`Cannot migrate the database; its account must own it. ${String(error)}`);
  }
}
