import { StartupError } from '#libs/config';
import { assertNotNewer, readSchemaState, type SchemaState } from '#libs/database';
import type { MaintenanceConnection } from './maintenance-connection.js';

/** For a command that works on what is there, and so needs there to be something that it understands. */
export async function installedSchema({ migrator }: MaintenanceConnection): Promise<SchemaState> {
  const schema = await readSchemaState(migrator);
  assertNotNewer(schema);
  if (schema.applied.length === 0) {
    throw new StartupError('The database holds no Task Reporter. Check DATABASE_URL and DATA_DIR.');
  }
  return schema;
}
