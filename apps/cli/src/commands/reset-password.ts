import { untilAborted } from '#libs/concurrency';
import { type Config, StartupError } from '#libs/config';
import { installedSchema, MaintenanceConnection } from '#libs/maintenance';
import { resetPassword } from '#libs/users';
import { readPassword } from '../command-line/read-password.js';
import { existingDatabase } from '../database-access.js';
import type { Lifetime } from '../lifetime.js';

export async function resetAccountPassword(
  config: Config,
  lifetime: Lifetime,
  { address, stdin }: { address: string; stdin?: boolean },
): Promise<void> {
  const url = await existingDatabase(config, lifetime);
  const chosen = stdin ? await untilAborted(lifetime.signal, readPassword()) : undefined;

  const reset = await MaintenanceConnection.during(url, lifetime.signal, async (connection) => {
    const schema = await installedSchema(connection);
    if (schema.pending.length > 0) {
      throw new StartupError('The database is from an earlier release. Run task-reporter migrate first.');
    }
    return resetPassword(connection.dataSource, address, chosen);
  });

  console.log(`Account: ${reset.userId}`);
  console.log(`Password: ${stdin ? 'as given' : `${reset.password} (shown only this once)`}`);
  if (reset.enabled) console.log('The account was disabled, and no longer is.');
  if (reset.promoted) console.log('No local administrator was left, so the account is now one.');
}
