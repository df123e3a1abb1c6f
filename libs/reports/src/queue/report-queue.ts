import { Injectable, Logger, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { type JobQueue, QueueBackend } from '#libs/queue';

export const QUEUE_NAME = 'reports';

/** A job carries nothing else: all that a report has become so far is in its row. */
export interface ReportJobData {
  report_id: string;
}

const DAY_SECONDS = 24 * 3600;

@Injectable()
export class ReportQueue implements OnModuleInit, OnApplicationShutdown {
  private readonly logger = new Logger(ReportQueue.name);
  jobs!: JobQueue<ReportJobData>;

  constructor(private readonly backend: QueueBackend) {}

  async onModuleInit(): Promise<void> {
    this.jobs = await this.backend.openQueue<ReportJobData>(QUEUE_NAME, {
      defaultJobOptions: {
        // For the unforeseen. A run waits out an outage by itself, and a writer does its own retrying.
        attempts: 4,
        backoff: { type: 'exponential', delay: 1000 },
        removeOnComplete: { age: 7 * DAY_SECONDS, count: 1000 },
        removeOnFail: { age: 30 * DAY_SECONDS, count: 1000 },
      },
    });
    this.jobs.on('error', ({ message }) => this.logger.error('The queue is failing', { reason: message }));
    await this.jobs.waitUntilReady();
  }

  /** The job takes the report's id, so adding it twice adds it once. */
  async add(reportId: string): Promise<void> {
    await this.jobs.add('generate', { report_id: reportId }, { jobId: reportId });
  }

  /** Rejects when the queue cannot be used. */
  async check(): Promise<void> {
    await this.jobs.getWaitingCount();
  }

  async onApplicationShutdown(): Promise<void> {
    await this.jobs.close();
  }
}
