import { Module } from '@nestjs/common';
import { StorageModule } from '#libs/storage';
import { QueueBackend } from './queue/queue-backend.js';
import { ReportQueue } from './queue/report-queue.js';
import { Writers } from './write/writers.js';

/** What the side that accepts reports and the side that makes them both need. */
@Module({
  imports: [StorageModule],
  providers: [QueueBackend, ReportQueue, Writers],
  exports: [StorageModule, QueueBackend, ReportQueue, Writers],
})
export class ReportCoreModule {}
