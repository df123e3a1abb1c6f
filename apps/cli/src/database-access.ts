import { type Config, StartupError } from '#libs/config';
import { EmbeddedPostgres } from '#libs/database';
import type { Lifetime } from './lifetime.js';

// Each gives a URL. An embedded server that had to be started is stopped when the command ends.

/** For a command that must not take a mistyped `DATA_DIR` for a new installation. */
export async function existingDatabase(config: Config, lifetime: Lifetime): Promise<string> {
  if (!config.databaseUrl && !EmbeddedPostgres.existsIn(config.dataDir)) {
    throw new StartupError(
      `There is no installation in ${config.dataDir}. Check DATA_DIR or DATABASE_URL, and the folder that you are in.`,
    );
  }
  return sharedDatabase(config, lifetime);
}

/** Beside a running instance, if there is one. */
export async function sharedDatabase(config: Config, lifetime: Lifetime): Promise<string> {
  return (
    config.databaseUrl ?? EmbeddedPostgres.urlIfRunning(config.dataDir) ?? claimedDatabase(config, lifetime)
  );
}

/** Refuses an embedded database that an instance is using. */
export async function claimedDatabase({ databaseUrl, dataDir }: Config, lifetime: Lifetime): Promise<string> {
  if (databaseUrl) return databaseUrl;
  const postgres = await EmbeddedPostgres.start(dataDir);
  lifetime.onStop(() => postgres.stop());
  return postgres.url;
}
