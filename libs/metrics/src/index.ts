export { MetricsModule } from './metrics.module.js';
export { RequestMetrics } from './request-metrics.js';
export { Scrapes } from './scrapes.js';
