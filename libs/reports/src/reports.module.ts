import { Module } from '@nestjs/common';
import { AccessModule } from '#libs/access';
import { QueueBoardController } from './api/queue-board.controller.js';
import { ReportDocuments } from './api/report-documents.js';
import { ReportsController } from './api/reports.controller.js';
import { ReportsService } from './api/reports.service.js';
import { WriterHealthController } from './api/writer-health.controller.js';
import { FormsModule } from './forms/forms.module.js';
import { ReportCoreModule } from './report-core.module.js';
import { TemplatesModule } from './templates/templates.module.js';

@Module({
  imports: [AccessModule, ReportCoreModule, FormsModule, TemplatesModule],
  controllers: [ReportsController, WriterHealthController, QueueBoardController],
  providers: [ReportsService, ReportDocuments],
  exports: [ReportsService, ReportDocuments, ReportCoreModule],
})
export class ReportsModule {}
