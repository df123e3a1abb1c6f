export { checkAndCorrect, type CorrectedReport } from './check-and-correct.js';
export { ExtractiveWriter } from './extractive-writer.js';
export { ReportFailure } from './report-failure.js';
export type {
  DigestStore,
  ModelTrace,
  ReportWriter,
  Warn,
  WriteOptions,
  WrittenReport,
} from './report-writer.js';
export { unsavedWriteOptions } from './unsaved-write-options.js';
