import { Injectable } from '@nestjs/common';
import type { DefaultEventsMap, Server, Socket } from 'socket.io';
import type { Caller } from '#libs/access';
import type { ClientEvents, Language, Person, ServerEvent } from '#libs/contracts';
import { Audience } from './audience.js';
import { channel, roomIdsAmong } from './channels.js';

interface SocketData {
  caller: Caller;
  language: Language;
  address: string;
}

export type ClientSocket = Socket<ClientEvents, DefaultEventsMap, DefaultEventsMap, SocketData>;
export type SocketServer = Server<ClientEvents, DefaultEventsMap, DefaultEventsMap, SocketData>;

/**
 * The connected sockets. Through Redis, an order reaches even this process's own sockets only after a round trip,
 * so whatever takes access away is also done locally first.
 */
@Injectable()
export class Sockets extends Audience {
  /** Nest makes the server after the providers; the gateway hands it over. */
  server!: SocketServer;

  /** This process's own, as are `roomIds` and `peopleIn`. */
  all(): ClientSocket[] {
    return [...this.server.sockets.sockets.values()];
  }

  roomIds(): string[] {
    return roomIdsAmong(this.server.sockets.adapter.rooms.keys());
  }

  peopleIn(roomId: string): Person[] {
    const { adapter, sockets } = this.server.sockets;
    const ids = [...(adapter.rooms.get(channel.room(roomId)) ?? [])];
    const callers = ids.flatMap((id) => sockets.get(id)?.data.caller ?? []);
    return callers.map(({ userId, displayName }) => ({ user_id: userId, display_name: displayName }));
  }

  tellPresence(roomId: string, users: Person[]): void {
    const event: ServerEvent<'presence'> = { type: 'presence', room_id: roomId, users };
    this.server.local.to(channel.room(roomId)).emit(event.type, event);
  }

  /** However a socket leaves a room: by asking, by disconnecting, or on the order of any process. */
  onLeave(listener: (roomId: string) => void): void {
    this.server.sockets.adapter.on('leave-room', (name: string) => roomIdsAmong([name]).forEach(listener));
  }

  removeFromRoom(userId: string, roomId: string): void {
    const theirs = this.server.in(channel.user(userId));
    for (const sockets of [theirs.local, theirs]) sockets.socketsLeave(channel.room(roomId));
  }

  disconnect(name: string): void {
    const listeners = this.server.in(name);
    for (const sockets of [listeners.local, listeners]) sockets.disconnectSockets(true);
  }

  protected emit(channels: string[], name: string, payload: object): void {
    this.server.to(channels).emit(name, payload);
  }
}
