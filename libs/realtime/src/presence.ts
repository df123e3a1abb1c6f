import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { Coalescer } from '#libs/concurrency';
import { channel } from './channels.js';
import { Sockets } from './sockets.js';

/** When a whole shift reconnects at once, each room is told once. */
const SETTLE_MS = 50;

/** Who is in a room is whoever has a socket in it; nothing is stored. */
@Injectable()
export class Presence implements OnModuleDestroy {
  private readonly announcements = new Coalescer(SETTLE_MS, (roomId) => this.announce(roomId));

  constructor(private readonly sockets: Sockets) {}

  changed(roomId: string): void {
    this.announcements.request(roomId.toLowerCase());
  }

  onModuleDestroy(): void {
    this.announcements.stop();
  }

  private async announce(roomId: string): Promise<void> {
    const callers = await this.sockets.callersIn(roomId);
    const names = new Map(callers.map(({ userId, displayName }) => [userId, displayName]));
    const users = [...names].map(([user_id, display_name]) => ({ user_id, display_name }));
    this.sockets.tell([channel.room(roomId)], 'presence', roomId, { users });
  }
}
