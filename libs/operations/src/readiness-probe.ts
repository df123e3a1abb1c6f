import { Injectable, Logger } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { withinTime } from '#libs/concurrency';
import type { Part, Readiness } from '#libs/contracts';
import { ReportQueue } from '#libs/reports';
import { ObjectStore } from '#libs/storage';

export const CHECK_LIMIT_MS = 3000;

/** Dify is not asked: without it people can still talk, and still get a report. */
@Injectable()
export class ReadinessProbe {
  private readonly logger = new Logger(ReadinessProbe.name);

  constructor(
    private readonly dataSource: DataSource,
    private readonly queue: ReportQueue,
    private readonly store: ObjectStore,
  ) {}

  async run(): Promise<Readiness> {
    const [database, queue, storage] = await Promise.all([
      this.stateOf('database', this.dataSource.query('SELECT 1')),
      this.stateOf('queue', this.queue.check()),
      this.stateOf('storage', this.store.check()),
    ]);
    const checks = { database, queue, storage };
    return { status: Object.values(checks).includes('error') ? 'error' : 'ok', checks };
  }

  private async stateOf(part: Part, check: Promise<unknown>): Promise<Readiness['status']> {
    try {
      await withinTime(CHECK_LIMIT_MS, check);
      return 'ok';
    } catch (error) {
      // The route is public, so the reason goes only to the log.
      this.logger.error('Not ready', { part, reason: String(error) });
      return 'error';
    }
  }
}
