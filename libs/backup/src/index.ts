export type { Fault, Manifest } from './archive/format.js';
export { createBackup } from './create-backup.js';
export { restoreBackup } from './restore-backup.js';
export { type VerifiedArchive, verifyArchive } from './verify-archive.js';
