import { Module } from '@nestjs/common';
import { FormDownloads } from './form-downloads.js';
import { FormStoreModule } from './form-store.module.js';
import { FormsController } from './forms.controller.js';
import { FormsService } from './forms.service.js';

@Module({
  imports: [FormStoreModule],
  controllers: [FormsController],
  providers: [FormsService, FormDownloads],
})
export class FormsModule {}
