export { type CheckedReport, checkReport } from './check-report.js';
