export { ReportWork } from './report-work.js';
export type { Printable } from './tasks/printing.js';
export type { WritingCallbacks } from './tasks/writing.js';
export { Writers } from './writers.js';
