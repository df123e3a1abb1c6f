import { Injectable } from '@nestjs/common';
import type { CatchUp, Message } from '#libs/contracts';
import { roomIdsAmong } from '../channels.js';
import type { ClientSocket } from '../sockets.js';

const CATCH_UP: CatchUp = { type: 'catch_up', room_id: null };

/**
 * Tells a client that is still connected to catch up. It sees a gap between two revisions by itself, but not the loss
 * of the last one, as when a process dies between a commit and its announcement.
 */
@Injectable()
export class MissedEvents {
  private readonly suspects = new WeakSet<ClientSocket>();
  /** The highest revision that each socket knows of, in each room that it has joined. */
  private readonly known = new WeakMap<ClientSocket, Map<string, number>>();
  private earlier = new Map<string, number>();

  joined(socket: ClientSocket, roomId: string, revision: number): void {
    const revisions = this.known.get(socket) ?? this.follow(socket);
    revisions.set(roomId, revision);
  }

  suspect(socket: ClientSocket): void {
    this.suspects.add(socket);
  }

  /** Against the rooms' revisions as they were the time before: a newer event may simply be on its way. */
  compare(sockets: ClientSocket[], latest: Map<string, number>): void {
    for (const socket of sockets) {
      const revisions = this.known.get(socket);
      for (const roomId of roomIdsAmong(socket.rooms)) {
        const due = this.earlier.get(roomId) ?? 0;
        if ((revisions?.get(roomId) ?? due) >= due) continue;
        revisions?.set(roomId, latest.get(roomId) ?? due);
        this.suspect(socket);
      }
    }
    this.earlier = latest;
  }

  tellSuspects(sockets: ClientSocket[]): void {
    for (const socket of sockets) if (this.suspects.delete(socket)) socket.emit(CATCH_UP.type, CATCH_UP);
  }

  private follow(socket: ClientSocket): Map<string, number> {
    const revisions = new Map<string, number>();
    this.known.set(socket, revisions);
    socket.onAnyOutgoing((name: string, { message }: { message: Message }) => {
      if (!name.startsWith('message_')) return;
      revisions.set(message.room_id, Math.max(message.revision, revisions.get(message.room_id) ?? 0));
    });
    return revisions;
  }
}
