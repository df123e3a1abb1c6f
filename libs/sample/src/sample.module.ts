import { Module } from '@nestjs/common';
import { ActionsModule } from '#libs/actions';
import { DispositionsModule } from '#libs/dispositions';
import { FilesModule } from '#libs/files';
import { MessagesModule } from '#libs/messages';
import { ReportsModule } from '#libs/reports';
import { RoomsModule } from '#libs/rooms';
import { FollowUpLoader } from './follow-up-loader.js';
import { SampleLoader } from './sample-loader.js';
import { SampleReport } from './sample-report.js';
import { SampleController } from './sample.controller.js';

@Module({
  imports: [RoomsModule, MessagesModule, FilesModule, ActionsModule, DispositionsModule, ReportsModule],
  controllers: [SampleController],
  providers: [SampleLoader, FollowUpLoader, SampleReport],
})
export class SampleModule {}
