import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { ServerEventFields } from '#libs/contracts';
import { EventBus } from '#libs/events';
import { channel } from '../channels.js';
import { Sockets } from '../sockets.js';

@Injectable()
export class RoomRelay implements OnModuleInit {
  constructor(
    private readonly events: EventBus,
    private readonly sockets: Sockets,
  ) {}

  onModuleInit(): void {
    this.events.on('room.opened', ({ room }) => {
      const listed = room.visibility === 'open' ? channel.everyone : channel.user(room.created_by);
      this.sockets.tell([listed], 'room_opened', room.room_id, { room });
    });
    this.events.on('room.updated', ({ room, memberIds }) => {
      const listed = room.visibility === 'open' ? [channel.everyone] : memberIds.map(channel.user);
      this.sockets.tell([channel.room(room.room_id), ...listed], 'room_updated', room.room_id, { room });
    });
    this.events.on('room.made_private', ({ roomId }) => {
      this.sockets.tell([channel.everyone], 'room_made_private', roomId, {});
    });
    this.events.on('member.added', ({ room, member, by }) => {
      const { user_id } = member;
      this.memberChanged(room.room_id, { change: 'added', user_id, member });
      if (user_id !== by.user_id)
        this.sockets.tell([channel.user(user_id)], 'invited', room.room_id, { room, invited_by: by });
    });
    this.events.on('member.role_changed', ({ roomId, member }) => {
      this.memberChanged(roomId, { change: 'role_changed', user_id: member.user_id, member });
    });
    this.events.on('member.removed', ({ roomId, userId }) => {
      this.sockets.removeFromRoom(userId, roomId);
      this.memberChanged(roomId, { change: 'removed', user_id: userId, member: null });
    });
  }

  private memberChanged(roomId: string, fields: ServerEventFields['member_changed']): void {
    this.sockets.tell([channel.room(roomId), channel.user(fields.user_id)], 'member_changed', roomId, fields);
  }
}
