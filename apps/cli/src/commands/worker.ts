import { createWorker } from '#apps/worker';
import { type Config, StartupError } from '#libs/config';
import { listen, stopServing } from '#libs/http';
import type { Lifetime } from '../lifetime.js';

export async function worker(config: Config, lifetime: Lifetime): Promise<void> {
  if (!config.databaseUrl) {
    throw new StartupError(
      'A separate worker needs the DATABASE_URL and REDIS_URL of the API. Without them, `start` makes reports itself.',
    );
  }
  const app = await createWorker(config, config.databaseUrl);
  lifetime.onStop(() => stopServing(app));
  if (config.workerPort !== undefined) {
    const address = await listen(app, { host: config.host, port: config.workerPort }, 'WORKER_PORT');
    console.log(`Health and metrics are at ${address}`);
  }
  console.log('Task Reporter is making reports');
}
