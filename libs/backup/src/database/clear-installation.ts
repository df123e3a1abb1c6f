import { StartupError } from '#libs/config';
import { assertNotNewer, readSchemaState } from '#libs/database';
import type { MaintenanceConnection } from '#libs/maintenance';
import { MIGRATIONS_TABLE } from './catalogue.js';

/**
 * Takes an installation that was merely started back to no tables at all, inside the caller's transaction, and refuses
 * any other. Resolves with the account that its first start had made.
 */
export async function clearInstallation(connection: MaintenanceConnection): Promise<string | undefined> {
  const schema = await readSchemaState(connection.migrator);
  assertNotNewer(schema);
  if (schema.applied.length === 0) return undefined;

  // First without the lock, which would stall an installation that is in use.
  await assertEmpty(connection);
  await assertStopped(connection);
  await connection.rows('LOCK rooms, users');
  await assertEmpty(connection);

  const [account] = await connection.rows<{ user_id: string }>('SELECT user_id FROM users');
  // Undoing the migrations drops what is ours, and nothing else that shares the database.
  for (let left = schema.applied.length; left > 0; left--) await connection.migrator.undoLastMigration();
  await connection.rows(`DROP TABLE ${MIGRATIONS_TABLE}`);
  return account?.user_id;
}

/** All that people make belongs to a room or is an account. */
async function assertEmpty(connection: MaintenanceConnection): Promise<void> {
  const { rooms, users } = await connection.row<{ rooms: number; users: number }>(
    'SELECT (SELECT count(*) FROM rooms)::int AS rooms, (SELECT count(*) FROM users)::int AS users',
  );
  if (rooms > 0 || users > 1) {
    throw new StartupError(
      `This installation is not empty (rooms: ${rooms}, accounts: ${users}), and a restore never replaces data. ` +
        'Restore into a new DATA_DIR, or a new database for DATABASE_URL.',
    );
  }
}

/** A running process would keep its open sockets, with the rights of an account that is about to be replaced. */
async function assertStopped(connection: MaintenanceConnection): Promise<void> {
  const running = await connection.rows(
    "SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'task-reporter'",
  );
  if (running.length > 0) {
    throw new StartupError('Task Reporter is running on this database. Stop the API and the workers first.');
  }
}
