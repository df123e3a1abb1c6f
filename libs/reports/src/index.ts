export { ReportDocuments } from './api/report-documents.js';
export { ReportsService } from './api/reports.service.js';
export { QUEUE_NAME, ReportQueue } from './queue/report-queue.js';
export { ReportCoreModule } from './report-core.module.js';
export { ReportWorkerModule } from './report-worker.module.js';
export { ReportsModule } from './reports.module.js';
export { DOCX_TYPE } from './docx-type.js';
export type { ReportOfRecord } from './versions/report-of-record.js';
export { ReportVersions } from './versions/report-versions.js';
