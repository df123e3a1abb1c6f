import { Emitter } from '@socket.io/redis-emitter';
import type { Redis } from 'ioredis';
import { Audience } from './audience.js';
import { redisChannelPrefix } from './redis-channel-prefix.js';

export class RedisAudience extends Audience {
  private readonly emitter: Emitter;

  constructor(redis: Redis) {
    super();
    this.emitter = new Emitter(redis, { key: redisChannelPrefix(redis) });
  }

  protected emit(channels: string[], name: string, payload: object): void {
    this.emitter.to(channels).emit(name, payload);
  }
}
