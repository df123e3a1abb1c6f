import type { MigrationInterface } from 'typeorm';
import { StartupError } from '#libs/config';
import { assertNotNewer, createDataSource } from '#libs/database';
import type { MaintenanceConnection } from './maintenance-connection.js';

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

export async function readSchemaState({ migrator }: MaintenanceConnection): Promise<SchemaState> {
  const known = knownMigrations();
  const applied = (await migrator.getExecutedMigrations()).map(({ name }) => name).reverse();
  return {
    applied,
    pending: known.filter((name) => !applied.includes(name)),
    unknown: applied.filter((name) => !known.includes(name)),
  };
}

/** For a command that works on what is there, and so needs there to be something that it understands. */
export async function installedSchema(connection: MaintenanceConnection): Promise<SchemaState> {
  await assertNotNewer(connection.dataSource);
  const state = await readSchemaState(connection);
  if (state.applied.length === 0) {
    throw new StartupError('The database holds no Task Reporter. Check DATABASE_URL and DATA_DIR.');
  }
  return state;
}
