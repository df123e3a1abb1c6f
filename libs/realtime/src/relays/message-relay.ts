import { Injectable, type OnModuleInit } from '@nestjs/common';
import { EventBus } from '#libs/events';
import { Audience } from '../audience.js';
import { channel } from '../channels.js';

@Injectable()
export class MessageRelay implements OnModuleInit {
  constructor(
    private readonly events: EventBus,
    private readonly audience: Audience,
  ) {}

  onModuleInit(): void {
    this.events.on('message.created', ({ message }) => {
      this.audience.tell([channel.room(message.room_id)], 'message_created', message.room_id, { message });
    });
    this.events.on('message.updated', ({ message }) => {
      this.audience.tell([channel.room(message.room_id)], 'message_updated', message.room_id, { message });
    });
    this.events.on('message.deleted', ({ message }) => {
      const { room_id, message_id, seq } = message;
      this.audience.tell([channel.room(room_id)], 'message_deleted', room_id, { message_id, seq, message });
    });
    this.events.on('message.mentioned', ({ message, roomTitle, userIds }) => {
      this.audience.tell(userIds.map(channel.user), 'mentioned', message.room_id, {
        room_title: roomTitle,
        message,
      });
    });
    this.events.on('room.read', ({ roomId, userId, lastReadSeq }) => {
      this.audience.tell([channel.room(roomId)], 'read_updated', roomId, {
        user_id: userId,
        last_read_seq: lastReadSeq,
      });
    });
  }
}
