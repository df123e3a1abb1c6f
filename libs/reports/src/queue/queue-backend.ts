import { Inject, Injectable } from '@nestjs/common';
import {
  type BackendFactory,
  createPostgresBackend,
  createRedisBackend,
  type IQueueBackend,
  type Processor,
  Queue,
  type QueueOptions,
  Worker,
  type WorkerOptions,
} from 'bullmq';
import { DATABASE_URL, DatabaseWatch } from '#libs/database';
import { RedisClients } from '#libs/redis';

export const QUEUE_NAME = 'reports';

/** A job carries nothing else: all that a report has become so far is in its row. */
export interface ReportJobData {
  report_id: string;
}

export type JobQueue = Queue<
  ReportJobData,
  void,
  string,
  ReportJobData,
  void,
  string,
  IQueueBackend,
  unknown
>;
export type JobWorker = Worker<ReportJobData, void, string, IQueueBackend, object, unknown>;

/** BullMQ on Redis where there is one, and on PostgreSQL otherwise. */
@Injectable()
export class QueueBackend {
  constructor(
    private readonly redis: RedisClients,
    private readonly watch: DatabaseWatch,
    @Inject(DATABASE_URL) private readonly databaseUrl: string,
  ) {}

  async openQueue(options: Omit<QueueOptions, 'connection'>): Promise<JobQueue> {
    const { connection, factory } = await this.connect('queue', 'fail');
    return new Queue(QUEUE_NAME, { ...options, connection }, factory);
  }

  async openWorker(
    processor: Processor<ReportJobData, void, string, object>,
    options: Omit<WorkerOptions, 'connection'>,
  ): Promise<JobWorker> {
    const { connection, factory } = await this.connect('worker', 'wait');
    return new Worker(QUEUE_NAME, processor, { ...options, connection }, factory);
  }

  private async connect(
    purpose: string,
    whileAway: 'wait' | 'fail',
  ): Promise<{ connection: unknown; factory: BackendFactory<IQueueBackend, unknown> }> {
    const redis = await this.redis.connect(purpose, whileAway);
    return {
      connection: redis ?? {
        connectionString: this.databaseUrl,
        migrate: true,
        max: 4,
        Client: this.watch.clientClass(),
      },
      factory: (redis ? createRedisBackend : createPostgresBackend) as BackendFactory<IQueueBackend, unknown>,
    };
  }
}
