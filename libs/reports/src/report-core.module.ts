import { Module } from '@nestjs/common';
import { QueueModule } from '#libs/queue';
import { StorageModule } from '#libs/storage';
import { Collector } from './collect/collector.js';
import { FormStoreModule } from './forms/form-store.module.js';
import { ReportProgress } from './queue/report-progress.js';
import { ReportQueue } from './queue/report-queue.js';
import { ReportFiles } from './upload/report-files.js';
import { WordMaker } from './word-maker.js';
import { Writers } from './write/writers.js';

const SHARED = [Collector, ReportFiles, ReportProgress, ReportQueue, WordMaker, Writers];

/** What the side that accepts reports and the side that makes them both need. */
@Module({
  imports: [QueueModule, StorageModule, FormStoreModule],
  providers: SHARED,
  exports: [QueueModule, StorageModule, FormStoreModule, ...SHARED],
})
export class ReportCoreModule {}
