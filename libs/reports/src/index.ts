export { ReportDocuments } from './api/report-documents.js';
export { ReportsService } from './api/reports.service.js';
export type { Snapshot, SnapshotMessage, SnapshotRoom } from './collect/snapshot.js';
export { QUEUE_NAME } from './queue/queue-backend.js';
export { ReportQueue } from './queue/report-queue.js';
export { ReportCoreModule } from './report-core.module.js';
export { ReportWorkerModule } from './report-worker.module.js';
export { ReportsModule } from './reports.module.js';
export type { WriteOptions } from './write/report-writer.js';
