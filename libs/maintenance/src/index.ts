export { openBeside, writeWhole } from './draft-file.js';
export { installedSchema } from './installed-schema.js';
export { MaintenanceConnection } from './maintenance-connection.js';
