import type { ReportFailureCode } from '#libs/contracts';
import type { ModelTrace } from './report-writer.js';

/** Ends a report for good. Users read the wording of `code`; only administrators see `message` and `trace`. */
export class ReportFailure extends Error {
  constructor(
    readonly code: ReportFailureCode,
    message: string,
    readonly trace?: ModelTrace,
  ) {
    super(message);
  }
}
