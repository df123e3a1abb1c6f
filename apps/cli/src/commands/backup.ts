import { statSync } from 'node:fs';
import { join } from 'node:path';
import { createBackup } from '#libs/backup';
import { type Config, StartupError } from '#libs/config';
import { reasonOf } from '#libs/outages';
import { openStore } from '#libs/storage';
import { describeContents, warnOfFaults } from '../archive-summary.js';
import { typedPath } from '../command-line/typed-path.js';
import { existingDatabase } from '../database-access.js';
import type { Lifetime } from '../lifetime.js';

export async function backup(
  config: Config,
  lifetime: Lifetime,
  args: { file: string; force?: boolean; 'allow-missing'?: boolean },
): Promise<void> {
  const path = archivePath(args.file);
  const installation = {
    databaseUrl: await existingDatabase(config, lifetime),
    openStore: () => openStore(config, { create: false }),
  };
  const options = { overwrite: args.force ?? false, signal: lifetime.signal };
  const manifest = await createBackup(installation, path, options).catch((error: unknown) => {
    throw new StartupError(`No backup was written. ${reasonOf(error)}`);
  });

  console.log(`Backed up to ${path}\n${describeContents(manifest)}`);
  if (warnOfFaults(manifest) && !args['allow-missing']) {
    throw new StartupError('The archive restores everything else. With --allow-missing, this is no failure.');
  }
}

function archivePath(file: string): string {
  const path = typedPath(file);
  // With a slash at its end, the name of a folder that is not there must not become that of the archive.
  if (!/[/\\]$/.test(file) && !statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path;
  return join(path, `task-reporter-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}.tar`);
}
