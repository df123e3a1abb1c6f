import { setTimeout as sleep } from 'node:timers/promises';
import { Logger } from '@nestjs/common';
import type { Job } from 'bullmq';
import { Turns, withinTime } from '#libs/concurrency';
import type { ReportStage } from '#libs/contracts';
import type { ReportEntity } from '#libs/database';
import { unavailablePart } from '#libs/outages';
import type { ReportJobData } from './report-queue.js';

/** From the request. Later than that, whoever asked is better served by hearing that it failed. */
const PATIENCE_MS = 3_600_000;
const OUTAGE_RETRY_MS = 2000;
const BOARD_LIMIT_MS = 1000;

export type ReportJob = Job<ReportJobData, void, string, object>;

/** One attempt at one report. */
export class ReportRun {
  private readonly logger = new Logger(ReportRun.name);
  /** BullMQ on PostgreSQL gives two lines that are added at once the same number, and refuses one. */
  private readonly logTurns = new Turns();

  constructor(
    private readonly job: ReportJob,
    readonly report: ReportEntity,
    /** Aborts at a shutdown, and when the report is cancelled or taken over. */
    readonly signal: AbortSignal,
  ) {}

  /** Repeats a step while the database or the store is away, so that what is in hand and paid for is kept. */
  async patiently<Result>(step: () => Promise<Result>): Promise<Result> {
    for (let tries = 0; ; tries++) {
      try {
        return await step();
      } catch (error) {
        const part = unavailablePart(error);
        if (!part || Date.now() - this.report.generatedAt.getTime() > PATIENCE_MS) throw error;
        if (tries === 0) {
          this.logger.warn('A report is waiting', { part, stage: this.report.stage, reason: String(error) });
        }
        await sleep(OUTAGE_RETRY_MS, undefined, { signal: this.signal });
      }
    }
  }

  log(line: string): Promise<void> {
    const entry = `${new Date().toISOString()} ${line}`;
    return this.showOnBoard(this.logTurns.take('log', () => this.job.log(entry)));
  }

  async showStage(stage: ReportStage): Promise<void> {
    await Promise.all([this.showOnBoard(this.job.updateProgress({ stage })), this.log(`Stage: ${stage}`)]);
  }

  /** What Bull Board shows is worth neither a wait for the queue nor a failed attempt. */
  private async showOnBoard(update: Promise<unknown>): Promise<void> {
    await withinTime(BOARD_LIMIT_MS, update).catch((error: unknown) =>
      this.logger.warn("A job's log is behind", { reason: String(error) }),
    );
  }
}
