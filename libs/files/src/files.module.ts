import { Module } from '@nestjs/common';
import { AccessModule } from '#libs/access';
import { StorageModule } from '#libs/storage';
import { FilesController } from './files.controller.js';
import { FilesService } from './files.service.js';
import { PreviewRenewer } from './previews/preview-renewer.js';
import { Previews } from './previews/previews.js';
import { UploadsService } from './upload/uploads.service.js';

@Module({
  imports: [AccessModule, StorageModule],
  controllers: [FilesController],
  providers: [FilesService, UploadsService, Previews, PreviewRenewer],
  exports: [UploadsService],
})
export class FilesModule {}
