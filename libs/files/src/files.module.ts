import { Module } from '@nestjs/common';
import { AccessModule } from '#libs/access';
import { StorageModule } from '#libs/storage';
import { FilesController } from './files.controller.js';
import { FilesService } from './files.service.js';
import { Previews } from './upload/previews.js';
import { UploadsService } from './upload/uploads.service.js';

@Module({
  imports: [AccessModule, StorageModule],
  controllers: [FilesController],
  providers: [FilesService, UploadsService, Previews],
  exports: [UploadsService],
})
export class FilesModule {}
