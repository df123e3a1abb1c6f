import type { INestApplication } from '@nestjs/common';
import { IoAdapter } from '@nestjs/platform-socket.io';
import type { MessageMappingProperties } from '@nestjs/websockets';
import type { Observable } from 'rxjs';
import type { Server, ServerOptions, Socket } from 'socket.io';
import { Peers } from './redis/peers.js';
import { writeTogether } from './write-together.js';

/** Fans events out in process, or through Redis where there is one. */
export class SocketAdapter extends IoAdapter {
  private readonly peers: Peers;

  constructor(app: INestApplication) {
    super(app);
    this.peers = app.get(Peers);
  }

  override createIOServer(port: number, options?: ServerOptions): Server {
    const server = super.createIOServer(port, { ...options, ...this.peers.fanOut() } as ServerOptions);
    server.engine.on('connection', writeTogether);
    return server;
  }

  /** Each handler on its first use: Nest's streams take 10 KB a handler for each socket, and most sockets only listen. */
  override bindMessageHandlers(
    socket: Socket,
    handlers: MessageMappingProperties[],
    transform: (data: unknown) => Observable<unknown>,
  ): void {
    socket.onAny((event: string) => {
      const handler = handlers.find(({ message }) => message === event);
      if (handler && socket.listenerCount(event) === 0)
        super.bindMessageHandlers(socket, [handler], transform);
    });
  }
}
