import { Injectable } from '@nestjs/common';
import type { Request, RequestHandler } from 'express';
import { Counter, Histogram, Registry } from 'prom-client';

@Injectable()
export class RequestMetrics {
  private readonly requests: Counter<'method' | 'route' | 'status'>;
  private readonly durations: Histogram<'method' | 'route'>;

  constructor(registry: Registry) {
    this.requests = new Counter({
      name: 'task_reporter_http_requests_total',
      help: 'HTTP requests that are over',
      labelNames: ['method', 'route', 'status'],
      registers: [registry],
    });
    this.durations = new Histogram({
      name: 'task_reporter_http_request_duration_seconds',
      help: 'From the headers of a request to the last byte of its answer',
      labelNames: ['method', 'route'],
      buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 60],
      registers: [registry],
    });
  }

  readonly measure: RequestHandler = (request, response, next) => {
    const observe = this.durations.startTimer();
    response.once('close', () => {
      const labels = routeOf(request);
      observe(labels);
      this.requests.inc({ ...labels, status: response.writableFinished ? response.statusCode : 'aborted' });
    });
    next();
  };
}

/** The web app's files and every path that is no route are one value, or a scanner could make thousands. */
function routeOf({ method, route }: Request): { method: string; route: string } {
  const pattern = (route as { path: unknown } | undefined)?.path;
  return { method, route: typeof pattern === 'string' ? pattern : 'other' };
}
