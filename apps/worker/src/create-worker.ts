import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { RequestHandler } from 'express';
import type { Config } from '#libs/config';
import { ApiError } from '#libs/contracts';
import { ApiExceptionFilter } from '#libs/http';
import { serveOperations } from '#libs/operations';
import { WorkerModule } from './worker.module.js';

/** A worker knows no sessions, so without METRICS_TOKEN there is no way to its metrics. */
const refuse: RequestHandler = (_request, _response, next) => next(new ApiError('unauthenticated'));

/** Already making reports. It need never listen; if it does, it serves only its health and metrics. */
export async function createWorker(config: Config, databaseUrl: string): Promise<NestExpressApplication> {
  const app = await NestFactory.create<NestExpressApplication>(WorkerModule.forRoot(config, databaseUrl), {
    abortOnError: false,
    bodyParser: false,
  });
  serveOperations(app);
  return app.use('/metrics', refuse).useGlobalFilters(new ApiExceptionFilter()).init();
}
