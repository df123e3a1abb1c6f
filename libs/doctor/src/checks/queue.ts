import { randomUUID } from 'node:crypto';
import { createPostgresBackend, Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { MaintenanceConnection } from '#libs/maintenance';
import { QUEUE_NAME } from '#libs/reports';
import { failure, type Findings, ok, skipped, warning } from '../finding.js';
import { addressOf } from '../secrets.js';

export async function* checkRedisQueue(url: string): Findings {
  const redis = new Redis(url, { lazyConnect: true, retryStrategy: () => null });
  // A failed connection rejects with "Connection is closed"; the cause comes as an event.
  let cause: unknown;
  redis.on('error', (error) => (cause ??= error));
  try {
    await redis.connect().catch((error: unknown) => {
      throw cause ?? error;
    });
    await redis.set(`task-reporter:doctor:${randomUUID()}`, '', 'EX', 1);
    yield* judgeRedis(redis, url);
    yield* judgeWorkers(
      new Queue(QUEUE_NAME, { connection: redis, skipMetasUpdate: true, skipVersionCheck: true }),
    );
  } finally {
    redis.disconnect();
  }
}

async function* judgeRedis(redis: Redis, url: string): Findings {
  const info = await redis.info();
  const field = (name: string): string | undefined => new RegExp(`^${name}:(.*?)\r?$`, 'm').exec(info)?.[1];
  yield ok(`Redis ${field('redis_version') ?? ''} at ${addressOf(url)} takes writes`);

  const policy = field('maxmemory_policy');
  if (policy && policy !== 'noeviction') {
    yield warning(
      `Redis evicts keys when it is full (${policy}), which can break a job in half`,
      'Set maxmemory-policy noeviction.',
    );
  }
  if (field('aof_enabled') === '0') {
    yield warning(
      'Redis keeps no append-only file: a restart loses recent jobs, which are queued again, and sign-in locks',
      'Set appendonly yes.',
    );
  }
}

export async function* checkPostgresQueue(url: string | undefined, signal: AbortSignal): Findings {
  if (!url) {
    yield skipped('The queue is in the database, which could not be opened');
    return;
  }
  const { made, may_create } = await MaintenanceConnection.during(url, signal, (connection) =>
    connection.row<{ made: boolean; may_create: boolean }>(
      `SELECT to_regnamespace('bullmq') IS NOT NULL AS made,
         has_database_privilege(current_database(), 'CREATE') AS may_create`,
    ),
  );
  if (made) {
    yield ok('In PostgreSQL');
    const options = { connection: { connectionString: url }, skipMetasUpdate: true };
    yield* judgeWorkers(new Queue(QUEUE_NAME, options, createPostgresBackend));
  } else if (may_create) {
    yield ok('In PostgreSQL; the next start makes its tables');
  } else {
    yield failure(
      "The account may not create the queue's schema",
      'Make it the owner of the database, or set REDIS_URL.',
    );
  }
}

interface QueueView {
  on(event: 'error', listener: () => void): unknown;
  getWaitingCount(): Promise<number>;
  getWorkersCount(): Promise<number>;
  close(): Promise<void>;
}

async function* judgeWorkers(queue: QueueView): Findings {
  // The calls below reject with the same errors.
  queue.on('error', () => undefined);
  try {
    const waiting = `reports waiting: ${await queue.getWaitingCount()}`;
    const workers = await queue.getWorkersCount();
    yield workers > 0
      ? ok(`Workers: ${workers}; ${waiting}`)
      : warning(
          `No worker is running; ${waiting}`,
          'Run task-reporter start, or task-reporter worker if RUN_WORKER is false.',
        );
  } finally {
    await queue.close();
  }
}
