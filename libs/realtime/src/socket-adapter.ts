import type { INestApplication } from '@nestjs/common';
import { IoAdapter } from '@nestjs/platform-socket.io';
import type { Server, ServerOptions } from 'socket.io';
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
}
