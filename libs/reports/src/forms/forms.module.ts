import { Module } from '@nestjs/common';
import { ReportCoreModule } from '../report-core.module.js';
import { FormDownloads } from './form-downloads.js';
import { FormsController } from './forms.controller.js';
import { FormsService } from './forms.service.js';

@Module({
  imports: [ReportCoreModule],
  controllers: [FormsController],
  providers: [FormsService, FormDownloads],
})
export class FormsModule {}
