import { Module } from '@nestjs/common';
import { MetricsModule } from '#libs/metrics';
import { StorageModule } from '#libs/storage';
import { Closing } from './closing.js';
import { HealthModule } from './health.module.js';
import { InstallationController } from './installation.controller.js';
import { LeftoverSweeper } from './leftover-sweeper.js';
import { MetricsController } from './metrics.controller.js';

@Module({
  imports: [HealthModule, MetricsModule, StorageModule],
  controllers: [InstallationController, MetricsController],
  providers: [Closing, LeftoverSweeper],
})
export class OperationsModule {}
