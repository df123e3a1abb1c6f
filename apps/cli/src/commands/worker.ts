import { NestFactory } from '@nestjs/core';
import { WorkerModule } from '#apps/worker';
import { type Config, StartupError } from '#libs/config';
import type { Lifetime } from '../lifetime.js';

export async function worker(config: Config, lifetime: Lifetime): Promise<void> {
  if (!config.databaseUrl) {
    throw new StartupError(
      'A separate worker needs the DATABASE_URL and REDIS_URL of the API. Without them, `start` makes reports itself.',
    );
  }
  const app = await NestFactory.createApplicationContext(WorkerModule.forRoot(config, config.databaseUrl), {
    abortOnError: false,
  });
  lifetime.onStop(() => app.close());
  console.log('Task Reporter is making reports');
}
