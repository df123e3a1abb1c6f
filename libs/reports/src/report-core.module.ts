import { Module } from '@nestjs/common';
import { StorageModule } from '#libs/storage';
import { QueueBackend } from './queue/queue-backend.js';
import { ReportProgress } from './queue/report-progress.js';
import { ReportQueue } from './queue/report-queue.js';
import { Writers } from './write/writers.js';

/** What the side that accepts reports and the side that makes them both need. */
@Module({
  imports: [StorageModule],
  providers: [QueueBackend, ReportProgress, ReportQueue, Writers],
  exports: [StorageModule, QueueBackend, ReportProgress, ReportQueue, Writers],
})
export class ReportCoreModule {}
