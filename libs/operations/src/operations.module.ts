import { Module } from '@nestjs/common';
import { ReportsModule } from '#libs/reports';
import { StorageModule } from '#libs/storage';
import { HealthController } from './health.controller.js';
import { InstallationController } from './installation.controller.js';
import { ReadinessProbe } from './readiness-probe.js';

@Module({
  imports: [ReportsModule, StorageModule],
  controllers: [HealthController, InstallationController],
  providers: [ReadinessProbe],
})
export class OperationsModule {}
