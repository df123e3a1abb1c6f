import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { type Job, UnrecoverableError, WaitingError } from 'bullmq';
import { withinTime } from '#libs/concurrency';
import { Config } from '#libs/config';
import type { ReportEntity } from '#libs/database';
import { ReportFailure } from '../report-failure.js';
import { type JobWorker, QueueBackend, type ReportJobData } from './queue-backend.js';
import { ReportPipeline, type Run } from './report-pipeline.js';
import { ReportProgress } from './report-progress.js';

const CLOSE_LIMIT_MS = 10_000;

type ReportJob = Job<ReportJobData, void, string, object>;

/** Takes jobs from the queue, and decides what each way of failing means for the job and its report. */
@Injectable()
export class ReportWorker implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger(ReportWorker.name);
  private readonly stopping = new AbortController();
  private worker: JobWorker | undefined;

  constructor(
    private readonly backend: QueueBackend,
    private readonly pipeline: ReportPipeline,
    private readonly progress: ReportProgress,
    private readonly config: Config,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    this.worker = await this.backend.openWorker((job, token) => this.process(job, token), {
      concurrency: this.config.reports.concurrency,
      // The job of a killed process is taken up again once its lock, of 30 seconds, has run out.
      stalledInterval: 5000,
      maxStalledCount: 3,
    });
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
    const [report] = await this.progress.running(job.data.report_id);
    if (!report) {
      await job.log('The report has already ended');
      return;
    }
    try {
      await this.pipeline.run(this.runOf(job, report));
    } catch (error) {
      if (error instanceof ReportFailure) {
        await this.progress.fail(report, error);
        throw new UnrecoverableError(error.message);
      }
      if (this.stopping.signal.aborted) {
        // A shutdown is not the job's fault, and costs it no attempt.
        await job.moveToWait(token);
        throw new WaitingError();
      }
      this.logger.error('A report attempt failed', {
        report_id: report.reportId,
        stage: report.stage,
        error,
      });
      const wasLastAttempt = job.attemptsMade + 1 >= (job.opts.attempts ?? 1);
      if (wasLastAttempt) await this.progress.fail(report, new ReportFailure('internal', String(error)));
      throw error;
    }
  }

  private runOf(job: ReportJob, report: ReportEntity): Run {
    // What Bull Board shows is not worth a failed attempt, which could pay for the model twice.
    const show = async (update: Promise<unknown>): Promise<void> => {
      await update.catch((error: unknown) =>
        this.logger.warn("A job's log was not saved", { reason: String(error) }),
      );
    };
    const log = (line: string): Promise<void> => show(job.log(`${new Date().toISOString()} ${line}`));
    return {
      report,
      signal: this.stopping.signal,
      log,
      async showStage(stage) {
        await Promise.all([show(job.updateProgress({ stage })), log(`Stage: ${stage}`)]);
      },
    };
  }
}
