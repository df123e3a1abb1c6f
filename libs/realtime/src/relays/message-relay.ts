import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Coalescer } from '#libs/concurrency';
import { EventBus } from '#libs/events';
import { ReadMarks } from '#libs/messages';
import { Audience } from '../audience.js';
import { channel } from '../channels.js';

/** Counting is a query for each member, which a busy room should not pay for every message. */
const RECOUNT_MS = 200;

@Injectable()
export class MessageRelay implements OnModuleInit, OnModuleDestroy {
  private readonly recounts = new Coalescer(RECOUNT_MS, (roomId) => this.tellUnread(roomId));

  constructor(
    private readonly events: EventBus,
    private readonly audience: Audience,
    private readonly readMarks: ReadMarks,
  ) {}

  onModuleInit(): void {
    this.events.on('message.created', ({ message }) => {
      this.audience.tell([channel.room(message.room_id)], 'message_created', message.room_id, { message });
      this.recounts.request(message.room_id);
    });
    this.events.on('message.updated', ({ message }) => {
      this.audience.tell([channel.room(message.room_id)], 'message_updated', message.room_id, { message });
      this.recounts.request(message.room_id);
    });
    this.events.on('message.deleted', ({ message }) => {
      const { room_id, message_id, seq } = message;
      this.audience.tell([channel.room(room_id)], 'message_deleted', room_id, { message_id, seq, message });
      this.recounts.request(room_id);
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
      this.recounts.request(roomId);
    });
  }

  onModuleDestroy(): void {
    this.recounts.stop();
  }

  private async tellUnread(roomId: string): Promise<void> {
    for (const { userId, unread, lastSeq, lastActivityAt } of await this.readMarks.count([roomId])) {
      this.audience.tell([channel.user(userId)], 'unread_changed', roomId, {
        ...unread,
        last_seq: lastSeq,
        last_activity_at: lastActivityAt.toISOString(),
      });
    }
  }
}
