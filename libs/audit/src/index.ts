export { changesBetween } from './changes.js';
export { type AuditRecord, record } from './record.js';
export { recordOnce, recordOncePerRoom } from './record-once.js';
