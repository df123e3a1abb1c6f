import { Module } from '@nestjs/common';
import { MetricsModule } from '#libs/metrics';
import { ReportCoreModule } from '#libs/reports';
import { HealthController } from './health.controller.js';
import { PartMetrics } from './part-metrics.js';
import { ReadinessProbe } from './readiness-probe.js';

/** What an API process and a worker both say of themselves. */
@Module({
  imports: [MetricsModule, ReportCoreModule],
  controllers: [HealthController],
  providers: [PartMetrics, ReadinessProbe],
})
export class HealthModule {}
