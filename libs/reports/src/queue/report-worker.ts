import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { UnrecoverableError, WaitingError } from 'bullmq';
import { withinTime } from '#libs/concurrency';
import { Config } from '#libs/config';
import type { ReportEntity } from '#libs/database';
import { withContext } from '#libs/logging';
import { unavailablePart } from '#libs/outages';
import { type JobWorker, QueueBackend } from '#libs/queue';
import { ReportFailure } from '#libs/writing';
import { ReportPipeline } from '../pipeline/report-pipeline.js';
import { ReportProgress } from './report-progress.js';
import { QUEUE_NAME, type ReportJobData } from './report-queue.js';
import { type ReportJob, ReportRun } from './report-run.js';
import { RunOvertaken } from './run-overtaken.js';

const CLOSE_LIMIT_MS = 10_000;
const WATCH_INTERVAL_MS = 1000;

/** Takes jobs from the queue, and decides what each way of failing means for the job and its report. */
@Injectable()
export class ReportWorker implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger(ReportWorker.name);
  private readonly stopping = new AbortController();
  private worker: JobWorker<ReportJobData> | undefined;

  constructor(
    private readonly backend: QueueBackend,
    private readonly pipeline: ReportPipeline,
    private readonly progress: ReportProgress,
    private readonly config: Config,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    this.worker = await this.backend.openWorker<ReportJobData>(
      QUEUE_NAME,
      (job, token) => withContext({ report_id: job.data.report_id }, () => this.process(job, token)),
      {
        concurrency: this.config.reports.concurrency,
        // The job of a killed process is taken up again once its lock, of 30 seconds, has run out.
        stalledInterval: 5000,
        maxStalledCount: 3,
        // After a fault of the queue's own. The default would idle for 15 seconds.
        runRetryDelay: 2000,
      },
    );
    this.worker.on('error', ({ message }) => this.logger.error('The worker is failing', { reason: message }));
    await this.worker.waitUntilReady();
  }

  async onModuleDestroy(): Promise<void> {
    if (!this.worker) return;
    const closed = this.worker.close();
    this.stopping.abort();
    await withinTime(CLOSE_LIMIT_MS, closed).catch((error: unknown) => {
      this.logger.warn('Running reports are left for the next start', { reason: String(error) });
    });
  }

  private async process(job: ReportJob, token: string | undefined): Promise<void> {
    const report = await this.progress.takeUp(job.data.report_id).catch((error: unknown) => {
      // The sweeper queues it again once the database is back, so a long outage costs no attempt.
      if (unavailablePart(error)) return null;
      throw error;
    });
    if (!report) {
      await job.log('The report has already ended, or the database is away');
      return;
    }
    const overtaken = new AbortController();
    const watch = setInterval(() => void this.stopIfOvertaken(report, overtaken), WATCH_INTERVAL_MS);
    const run = new ReportRun(job, report, AbortSignal.any([this.stopping.signal, overtaken.signal]));
    try {
      await this.pipeline.run(run);
    } catch (error) {
      if (error instanceof RunOvertaken || overtaken.signal.aborted) {
        await run.log('Stopped: the report was cancelled, or taken up by another worker');
        return;
      }
      throw await this.settle(job, token, run, error);
    } finally {
      clearInterval(watch);
    }
  }

  /** Asks the table, which every process shares, so that a cancellation needs no message to arrive. */
  private async stopIfOvertaken(report: ReportEntity, overtaken: AbortController): Promise<void> {
    const ours = await this.progress.isUnchanged(report).catch(() => true);
    if (!ours) overtaken.abort(new RunOvertaken());
  }

  /** Records what a failed attempt means for the report, and gives the error that tells the queue. */
  private async settle(
    job: ReportJob,
    token: string | undefined,
    run: ReportRun,
    error: unknown,
  ): Promise<unknown> {
    const fail = (failure: ReportFailure): Promise<void> =>
      run.patiently(() => this.progress.fail(run.report, failure));
    if (error instanceof ReportFailure) {
      await fail(error);
      return new UnrecoverableError(error.message);
    }
    if (this.stopping.signal.aborted) {
      // A shutdown is not the job's fault, and costs it no attempt.
      await job.moveToWait(token);
      return new WaitingError();
    }
    this.logger.error('A report attempt failed', { stage: run.report.stage, error });
    const wasLastAttempt = job.attemptsMade + 1 >= (job.opts.attempts ?? 1);
    if (wasLastAttempt) await fail(new ReportFailure('internal', String(error)));
    return error;
  }
}
