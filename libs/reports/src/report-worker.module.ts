import { Module } from '@nestjs/common';
import { Collector } from './collect/collector.js';
import { LostJobSweeper } from './queue/lost-job-sweeper.js';
import { ReportPipeline } from './queue/report-pipeline.js';
import { ReportWorker } from './queue/report-worker.js';
import { WriteStage } from './queue/write-stage.js';
import { ReportCoreModule } from './report-core.module.js';
import { ReportFiles } from './upload/report-files.js';

@Module({
  imports: [ReportCoreModule],
  providers: [Collector, LostJobSweeper, ReportFiles, ReportPipeline, ReportWorker, WriteStage],
})
export class ReportWorkerModule {}
