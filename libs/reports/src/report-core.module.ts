import { Logger, Module } from '@nestjs/common';
import { Config } from '#libs/config';
import { QueueModule } from '#libs/queue';
import { Writers } from '#libs/report-work';
import { StorageModule } from '#libs/storage';
import { Collector } from './collect/collector.js';
import { FormStoreModule } from './forms/form-store.module.js';
import { ReportProgress } from './queue/report-progress.js';
import { ReportQueue } from './queue/report-queue.js';
import { ReportFiles } from './upload/report-files.js';
import { WordMaker } from './word-maker.js';

const SHARED = [Collector, ReportFiles, ReportProgress, ReportQueue, WordMaker];

function openWriters(config: Config): Writers {
  if (!config.dify)
    new Logger(Writers.name).warn('DIFY_API_KEY not configured - AI report generation will be unavailable');
  return new Writers(config);
}

/** What the side that accepts reports and the side that makes them both need. */
@Module({
  imports: [QueueModule, StorageModule, FormStoreModule],
  providers: [...SHARED, { provide: Writers, useFactory: openWriters, inject: [Config] }],
  exports: [QueueModule, StorageModule, FormStoreModule, Writers, ...SHARED],
})
export class ReportCoreModule {}
