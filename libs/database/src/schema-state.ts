import type { MigrationExecutor, MigrationInterface } from 'typeorm';
import { StartupError } from '#libs/config';
import { createDataSource } from './data-source.js';

/** The names of migrations, oldest first. */
export interface SchemaState {
  applied: string[];
  pending: string[];
  /** Applied by a newer release. */
  unknown: string[];
}

export function knownMigrations(): string[] {
  const { migrations } = createDataSource('postgres://').options;
  return (migrations as (new () => MigrationInterface)[]).map(({ name }) => name);
}

export async function readSchemaState(migrator: MigrationExecutor): Promise<SchemaState> {
  const known = knownMigrations();
  const applied = (await migrator.getExecutedMigrations()).map(({ name }) => name).reverse();
  return {
    applied,
    pending: known.filter((name) => !applied.includes(name)),
    unknown: applied.filter((name) => !known.includes(name)),
  };
}

/** An older program would write rows that the newer schema reads wrongly, or fail on some requests only. */
export function assertNotNewer({ unknown }: SchemaState): void {
  if (unknown.length > 0) {
    throw new StartupError(
      `The database was upgraded by a newer release of Task Reporter (unknown migrations: ${unknown.join(', ')}). ` +
        'Run that release, or restore a backup from before the upgrade.',
    );
  }
}
