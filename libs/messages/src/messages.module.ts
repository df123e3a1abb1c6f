import { Module } from '@nestjs/common';
import { AccessModule } from '#libs/access';
import { MessageHistory } from './message-history.js';
import { MessagesController } from './messages.controller.js';
import { MessagesService } from './messages.service.js';
import { ReadMarks } from './read-marks.js';

@Module({
  imports: [AccessModule],
  controllers: [MessagesController],
  providers: [MessagesService, MessageHistory, ReadMarks],
  exports: [MessagesService, MessageHistory, ReadMarks],
})
export class MessagesModule {}
