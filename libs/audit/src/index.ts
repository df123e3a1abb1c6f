export { changesBetween } from './changes.js';
export { type AuditRecord, record, recordOnce } from './record.js';
