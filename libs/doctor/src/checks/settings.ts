import type { Config } from '#libs/config';
import { type Finding, ok, warning } from '../finding.js';

/** Settings that are each valid, and a trap together. */
export function* checkSettings({ databaseUrl, redisUrl, s3, runWorker }: Config): Generator<Finding> {
  yield ok('Every setting is valid');
  if (databaseUrl && !s3) {
    yield warning(
      'The database can be shared, but files are in a local folder: a process elsewhere would not find them',
      'Set S3_ENDPOINT, or give every process, and the backup, the same DATA_DIR.',
    );
  }
  if (!runWorker && !databaseUrl) {
    yield warning(
      'RUN_WORKER is false, and no other worker can reach the embedded database: no report will be made',
      'Remove RUN_WORKER, or set DATABASE_URL and REDIS_URL and run task-reporter worker.',
    );
  } else if (!runWorker && !redisUrl) {
    yield warning(
      "RUN_WORKER is false and there is no Redis: a separate worker's progress will not reach people's screens",
      'Set the same REDIS_URL for every process.',
    );
  }
}
