export { type CheckedReport, checkReport } from './check-report.js';
export { missingValues } from './missing-values.js';
