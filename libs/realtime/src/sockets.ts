import { Injectable } from '@nestjs/common';
import type { DefaultEventsMap, Server, Socket } from 'socket.io';
import type { Caller } from '#libs/access';
import type { ClientEvents, Language } from '#libs/contracts';
import { Audience } from './audience.js';
import { channel } from './channels.js';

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

  async callersIn(roomId: string): Promise<Caller[]> {
    const sockets = await this.server.in(channel.room(roomId)).fetchSockets();
    return sockets.map(({ data }) => data.caller);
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
