import { randomUUID } from 'node:crypto';
import { Logger } from '@nestjs/common';
import type { NextFunction, Request, Response } from 'express';

const logger = new Logger('Request');

/** Gives each request an id, and logs it once it is over. Never the query: it holds what people search for. */
export function logRequests(request: Request, response: Response, next: NextFunction): void {
  const started = performance.now();
  const { method, path } = request;
  const requestId = randomUUID();
  response.set('X-Request-Id', requestId);
  response.once('close', () => {
    const routine = method === 'GET' && response.statusCode < 400;
    logger[routine ? 'debug' : 'log'](`${method} ${path}`, {
      request_id: requestId,
      status: response.writableFinished ? response.statusCode : 'aborted',
      duration_ms: Math.round(performance.now() - started),
      user_id: response.locals.userId as string | undefined,
    });
  });
  next();
}
