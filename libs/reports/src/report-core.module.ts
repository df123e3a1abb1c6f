import { Logger, Module } from '@nestjs/common';
import { Config } from '#libs/config';
import { QueueModule } from '#libs/queue';
import { ReportWork, Writers } from '#libs/report-work';
import { StorageModule } from '#libs/storage';
import { Collector } from './pipeline/collector.js';
import { FormStore } from './forms/form-store.js';
import { ReportProgress } from './queue/report-progress.js';
import { ReportQueue } from './queue/report-queue.js';
import { ReportFiles } from './pipeline/report-files.js';
import { WordMaker } from './pipeline/word-maker.js';

const SHARED = [Collector, FormStore, ReportFiles, ReportProgress, ReportQueue, WordMaker];

function openWriters(config: Config): Writers {
  if (!config.dify)
    new Logger(Writers.name).warn('DIFY_API_KEY not configured - AI report generation will be unavailable');
  return new Writers(config);
}

/** What the side that accepts reports and the side that makes them both need. */
@Module({
  imports: [QueueModule, StorageModule],
  providers: [
    ...SHARED,
    { provide: Writers, useFactory: openWriters, inject: [Config] },
    { provide: ReportWork, useFactory: (config: Config) => new ReportWork(config), inject: [Config] },
  ],
  exports: [QueueModule, StorageModule, Writers, ReportWork, ...SHARED],
})
export class ReportCoreModule {}
