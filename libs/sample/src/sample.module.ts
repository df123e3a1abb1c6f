import { Module } from '@nestjs/common';
import { FilesModule } from '#libs/files';
import { MessagesModule } from '#libs/messages';
import { ReportsModule } from '#libs/reports';
import { RoomsModule } from '#libs/rooms';
import { SampleLoader } from './sample-loader.js';
import { SampleReport } from './sample-report.js';
import { SampleController } from './sample.controller.js';

@Module({
  imports: [RoomsModule, MessagesModule, FilesModule, ReportsModule],
  controllers: [SampleController],
  providers: [SampleLoader, SampleReport],
})
export class SampleModule {}
