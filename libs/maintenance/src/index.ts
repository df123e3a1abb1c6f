export { openBeside, writeWhole } from './draft-file.js';
export { MaintenanceConnection } from './maintenance-connection.js';
export { installedSchema, knownMigrations, readSchemaState, type SchemaState } from './schema-state.js';
