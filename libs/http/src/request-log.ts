import { AsyncResource } from 'node:async_hooks';
import { Logger } from '@nestjs/common';
import type { Request, RequestHandler, Response } from 'express';
import { withContext } from '#libs/logging';
import type { TrustedProxies } from './trusted-proxies.js';

const logger = new Logger('Request');

/** Runs each request in a context with its id and its client's address, and logs it once it is over. */
export function traceRequests(proxies: TrustedProxies): RequestHandler {
  return (request, response, next) => {
    const context = proxies.admit(request.headers, request.socket.remoteAddress);
    Object.defineProperty(request, 'ip', { value: context.address });
    response.set('X-Request-Id', context.request_id);
    withContext(context, () => {
      logWhenOver(request, response);
      next();
    });
  };
}

/** Never the query: it holds what people search for. */
function logWhenOver({ method, path }: Request, response: Response): void {
  const started = performance.now();
  const log = (): void => {
    const routine = method === 'GET' && response.statusCode < 400;
    logger[routine ? 'debug' : 'log'](`${method} ${path}`, {
      status: response.writableFinished ? response.statusCode : 'aborted',
      duration_ms: Math.round(performance.now() - started),
      user_id: response.locals.userId as string | undefined,
    });
  };
  response.once('close', AsyncResource.bind(log));
}
