import { Module } from '@nestjs/common';
import { AccessModule } from '#libs/access';
import { MessageEditor } from './message-editor.js';
import { MessageHistory } from './message-history.js';
import { MessageSender } from './message-sender.js';
import { MessagesController } from './messages.controller.js';
import { ReadMarks } from './read-marks.js';

@Module({
  imports: [AccessModule],
  controllers: [MessagesController],
  providers: [MessageSender, MessageEditor, MessageHistory, ReadMarks],
  exports: [MessageSender, MessageEditor, MessageHistory, ReadMarks],
})
export class MessagesModule {}
