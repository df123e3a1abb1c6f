import { Module } from '@nestjs/common';
import { AccessModule } from '#libs/access';
import { QueueBoardController } from './api/queue-board.controller.js';
import { ReportDocuments } from './api/report-documents.js';
import { ReportsController } from './api/reports.controller.js';
import { ReportsService } from './api/reports.service.js';
import { WriterHealthController } from './api/writer-health.controller.js';
import { ApprovalController } from './approval/approval.controller.js';
import { ApprovalService } from './approval/approval.service.js';
import { WaitingReportsController } from './approval/waiting-reports.controller.js';
import { WaitingReports } from './approval/waiting-reports.js';
import { FormsModule } from './forms/forms.module.js';
import { ReportCoreModule } from './report-core.module.js';
import { TemplatesController } from './templates/templates.controller.js';
import { ReportEditor } from './versions/report-editor.js';
import { ReportVersions } from './versions/report-versions.js';
import { VersionsController } from './versions/versions.controller.js';

@Module({
  imports: [AccessModule, ReportCoreModule, FormsModule],
  controllers: [
    ReportsController,
    VersionsController,
    ApprovalController,
    WaitingReportsController,
    TemplatesController,
    WriterHealthController,
    QueueBoardController,
  ],
  providers: [ReportsService, ReportDocuments, ReportVersions, ReportEditor, ApprovalService, WaitingReports],
  exports: [ReportsService, ReportDocuments, ReportVersions, ReportCoreModule],
})
export class ReportsModule {}
