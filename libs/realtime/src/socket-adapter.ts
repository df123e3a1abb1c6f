import type { INestApplication } from '@nestjs/common';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { createAdapter } from '@socket.io/redis-adapter';
import type { Server, ServerOptions } from 'socket.io';
import { RedisClients } from '#libs/redis';
import { redisChannelPrefix } from './redis-channel-prefix.js';

/** Fans events out in process, or through Redis where there is one. */
export class SocketAdapter extends IoAdapter {
  private constructor(
    app: INestApplication,
    private readonly fanOut: Partial<ServerOptions>,
  ) {
    super(app);
  }

  static async create(app: INestApplication): Promise<SocketAdapter> {
    const redis = app.get(RedisClients);
    const [publisher, subscriber] = [
      await redis.connect('socket events'),
      await redis.connect('socket subscription'),
    ];
    if (!publisher || !subscriber) return new SocketAdapter(app, {});
    return new SocketAdapter(app, {
      adapter: createAdapter(publisher, subscriber, { key: redisChannelPrefix(publisher) }),
    });
  }

  override createIOServer(port: number, options?: ServerOptions): Server {
    return super.createIOServer(port, { ...options, ...this.fanOut } as ServerOptions);
  }
}
