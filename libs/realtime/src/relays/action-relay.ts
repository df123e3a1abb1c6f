import { Injectable, type OnModuleInit } from '@nestjs/common';
import { EventBus } from '#libs/events';
import { Audience } from '../audience.js';
import { channel } from '../channels.js';

/** What is to be done about the incident, and about its LOTs. */
@Injectable()
export class ActionRelay implements OnModuleInit {
  constructor(
    private readonly events: EventBus,
    private readonly audience: Audience,
  ) {}

  onModuleInit(): void {
    this.events.on('action.changed', ({ action, ownerIds }) => {
      const channels = [channel.room(action.room_id), ...ownerIds.map(channel.user)];
      this.audience.tell(channels, 'action_changed', action.room_id, { action });
    });
    this.events.on('action.assigned', ({ action, ownerId, roomTitle, by }) => {
      this.audience.tell([channel.user(ownerId)], 'action_assigned', action.room_id, {
        room_title: roomTitle,
        action,
        assigned_by: by,
      });
    });
    this.events.on('dispositions.changed', ({ roomId, dispositions }) => {
      this.audience.tell([channel.room(roomId)], 'dispositions_changed', roomId, { dispositions });
    });
  }
}
