import { Module } from '@nestjs/common';
import { LostJobSweeper } from './queue/lost-job-sweeper.js';
import { ReportPipeline } from './pipeline/report-pipeline.js';
import { ReportWorker } from './queue/report-worker.js';
import { WriteStage } from './pipeline/write-stage.js';
import { ReportCoreModule } from './report-core.module.js';

@Module({
  imports: [ReportCoreModule],
  providers: [LostJobSweeper, ReportPipeline, ReportWorker, WriteStage],
})
export class ReportWorkerModule {}
