import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { type Actor, CurrentCaller } from '#libs/access';
import {
  type ChangesQuery,
  changesQuerySchema,
  type MarkRead,
  markReadSchema,
  type Message,
  type MessagePage,
  messagePageSchema,
  type MessageQuery,
  messageQuerySchema,
  messageSchema,
  type SendMessage,
  sendMessageSchema,
  type Unread,
  unreadSchema,
  type UpdateMessage,
  updateMessageSchema,
} from '#libs/contracts';
import { Refuses, Returns } from '#libs/http';
import { MessageEditor } from './message-editor.js';
import { MessageHistory } from './message-history.js';
import { MessageSender } from './message-sender.js';
import { ReadMarks } from './read-marks.js';

@Controller('api/rooms/:room_id')
export class MessagesController {
  constructor(
    private readonly sender: MessageSender,
    private readonly editor: MessageEditor,
    private readonly history: MessageHistory,
    private readonly readMarks: ReadMarks,
  ) {}

  @Post('messages')
  @Refuses('role_forbidden', 'room_archived', 'message_not_found')
  @Returns(201, 'Send a message. A repeated client_id returns the first one', messageSchema)
  send(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Body({ schema: sendMessageSchema }) input: SendMessage,
  ): Promise<Message> {
    return this.sender.send(actor, roomId, input);
  }

  @Get('messages')
  @Returns(200, 'A page of the conversation, ascending; the newest by default', messagePageSchema)
  list(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Query({ schema: messageQuerySchema }) query: MessageQuery,
  ): Promise<MessagePage> {
    return this.history.page(actor, roomId, query);
  }

  @Get('messages/changes')
  @Returns(200, 'Every message sent, edited, pinned or deleted after a revision', messagePageSchema)
  changes(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Query({ schema: changesQuerySchema }) query: ChangesQuery,
  ): Promise<MessagePage> {
    return this.history.changes(actor, roomId, query);
  }

  @Patch('messages/:message_id')
  @Refuses('role_forbidden', 'room_archived', 'message_forbidden')
  @Returns(200, 'Edit, pin or unpin a message', messageSchema)
  update(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('message_id') messageId: string,
    @Body({ schema: updateMessageSchema }) input: UpdateMessage,
  ): Promise<Message> {
    return this.editor.update(actor, roomId, messageId, input);
  }

  @Delete('messages/:message_id')
  @Refuses('role_forbidden', 'room_archived', 'message_forbidden')
  @Returns(200, 'Delete a message, with its file', messageSchema)
  delete(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('message_id') messageId: string,
  ): Promise<Message> {
    return this.editor.delete(actor, roomId, messageId);
  }

  @Post('read')
  @Returns(200, 'Mark the conversation as read', unreadSchema)
  markRead(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Body({ schema: markReadSchema }) input: MarkRead,
  ): Promise<Unread> {
    return this.readMarks.markRead(actor, roomId, input);
  }
}
