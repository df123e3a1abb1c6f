import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Coalescer } from '#libs/concurrency';
import type { ReportEntity } from '#libs/database';
import { ReportFailure } from '#libs/writing';
import { ReportProgress } from './report-progress.js';
import { ReportQueue } from './report-queue.js';

const INTERVAL_MS = 10_000;

/** The table is the truth, and the queue only a way to get work done: every accepted report comes to an end. */
@Injectable()
export class LostJobSweeper implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger(LostJobSweeper.name);
  /** Sweeps must not pile up behind a slow one. */
  private readonly sweeps = new Coalescer(0, () => this.sweep());
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly queue: ReportQueue,
    private readonly progress: ReportProgress,
  ) {}

  onApplicationBootstrap(): void {
    const request = (): void => this.sweeps.request('lost jobs');
    request();
    this.timer = setInterval(request, INTERVAL_MS);
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
    this.sweeps.stop();
  }

  private async sweep(): Promise<void> {
    for (const report of await this.progress.running()) await this.reconcile(report);
  }

  private async reconcile(report: ReportEntity): Promise<void> {
    const job = await this.queue.jobs.getJob(report.reportId);
    if (job && (await job.isFailed())) {
      const failure = new ReportFailure('internal', `The queue gave up: ${job.failedReason}`);
      await this.progress.fail(report, failure);
      return;
    }
    if (job && !(await job.isCompleted())) return;

    // A job ends before its report when the database was away, or was restored from an earlier moment.
    if (!(await this.progress.isUnchanged(report))) return;
    this.logger.warn('A report had no job, and is queued again', { report_id: report.reportId });
    await job?.remove();
    await this.queue.add(report.reportId);
  }
}
