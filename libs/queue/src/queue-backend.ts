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

export type JobQueue<Data> = Queue<Data, void, string, Data, void, string, IQueueBackend, unknown>;
export type JobWorker<Data> = Worker<Data, void, string, IQueueBackend, object, unknown>;

/** BullMQ on Redis where there is one, and on PostgreSQL otherwise. */
@Injectable()
export class QueueBackend {
  constructor(
    private readonly redis: RedisClients,
    private readonly watch: DatabaseWatch,
    @Inject(DATABASE_URL) private readonly databaseUrl: string,
  ) {}

  async openQueue<Data>(name: string, options: Omit<QueueOptions, 'connection'>): Promise<JobQueue<Data>> {
    const { connection, factory } = await this.connect(`${name} queue`, 'fail');
    return new Queue(name, { ...options, connection }, factory);
  }

  async openWorker<Data>(
    name: string,
    processor: Processor<Data, void, string, object>,
    options: Omit<WorkerOptions, 'connection'>,
  ): Promise<JobWorker<Data>> {
    const { connection, factory } = await this.connect(`${name} worker`, 'wait');
    return new Worker(name, processor, { ...options, connection }, factory);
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
