import { BackgroundPool } from '#libs/background';
import type { Config } from '#libs/config';
import { ApiError } from '#libs/contracts';
import { ReportFailure } from '#libs/writing';
import type { ReportTasks } from './report-process.js';

/** Beside one for each running report, which may wait minutes for a model: so that previews and edits need not. */
const PROCESSES_FOR_REQUESTS = 2;

const WORK_LIMIT_MS = 600_000;

/** All of a report that takes computing, done away from the process that carries the chat. The tasks are in `tasks/`. */
export class ReportWork extends BackgroundPool<ReportTasks> {
  constructor({ dify, reports }: Config) {
    super(new URL('report-process.js', import.meta.url), {
      size: reports.concurrency + PROCESSES_FOR_REQUESTS,
      // A writer is silent for one call to the model, or for the longest pause before the next.
      limitMs: WORK_LIMIT_MS + (dify ? Math.max(dify.timeoutMs, 4 * dify.retryDelayMs) : 0),
      staysWarm: true,
      errors: [ApiError, ReportFailure],
    });
  }
}
