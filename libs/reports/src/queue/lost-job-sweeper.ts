import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Coalescer } from '#libs/concurrency';
import type { ReportEntity } from '#libs/database';
import { ReportFailure } from '../report-failure.js';
import { ReportProgress } from './report-progress.js';
import { ReportQueue } from './report-queue.js';

const INTERVAL_MS = 10_000;

/** The table is the truth, and the queue only a way to get work done: every accepted report comes to an end. */
@Injectable()
export class LostJobSweeper implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger(LostJobSweeper.name);
  /** While the queue is away a sweep waits for it, and others must not pile up behind. */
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
    if (!job) {
      this.logger.warn('A report had no job, and is queued again', { report_id: report.reportId });
      await this.queue.add(report.reportId);
    } else if (await job.isFailed()) {
      await this.progress.fail(
        report,
        new ReportFailure('internal', `The queue gave up: ${job.failedReason}`),
      );
    }
  }
}
