import { Module } from '@nestjs/common';
import { collectDefaultMetrics, Registry } from 'prom-client';
import { ReportMetrics } from './report-metrics.js';
import { RequestMetrics } from './request-metrics.js';
import { Scrapes } from './scrapes.js';

function createRegistry(): Registry {
  const register = new Registry();
  collectDefaultMetrics({ register });
  return register;
}

/** A label takes its values from a list of ours, and never from what a caller sent. */
@Module({
  providers: [{ provide: Registry, useFactory: createRegistry }, ReportMetrics, RequestMetrics, Scrapes],
  exports: [Registry, Scrapes],
})
export class MetricsModule {}
