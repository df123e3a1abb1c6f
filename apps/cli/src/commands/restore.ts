import { restoreBackup } from '#libs/backup';
import { type Config, StartupError } from '#libs/config';
import { reasonOf } from '#libs/outages';
import { openStore } from '#libs/storage';
import { claimedDatabase } from '../database-access.js';
import type { Lifetime } from '../lifetime.js';
import { verify } from './verify.js';

export async function restore(config: Config, lifetime: Lifetime, args: { file: string }): Promise<void> {
  // Before anything is opened, so that a bad archive leaves no trace.
  const archive = await verify(lifetime, args);

  const installation = {
    databaseUrl: await claimedDatabase(config, lifetime),
    openStore: () => openStore(config),
  };
  console.log(`Restoring into ${config.databaseUrl ? 'the database of DATABASE_URL' : config.dataDir}`);
  const restored = await restoreBackup(installation, archive, lifetime.signal).catch((error: unknown) => {
    throw new StartupError(`Nothing was restored. ${reasonOf(error)}`);
  });

  for (const name of restored.migrations) console.log(`Migrated: ${name}`);
  for (const name of restored.tablesLeftOut) {
    console.error(
      `WARNING: The table ${JSON.stringify(name)} is not Task Reporter's, and stays in the archive.`,
    );
  }
  if (restored.replacedAccount) {
    console.log(
      `The archive's accounts have replaced this installation's first, ${restored.replacedAccount}.`,
    );
  }
  console.log('Restored. Start Task Reporter; everyone signs in again, with the password that they had.');
}
