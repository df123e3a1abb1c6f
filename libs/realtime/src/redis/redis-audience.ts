import { Emitter } from '@socket.io/redis-emitter';
import { Audience } from '../audience.js';
import type { Publisher } from './publisher.js';

export class RedisAudience extends Audience {
  private readonly emitter: Emitter;

  constructor(publisher: Publisher) {
    super();
    this.emitter = new Emitter(publisher, { key: publisher.prefix });
  }

  protected emit(channels: string[], name: string, payload: object): void {
    this.emitter.to(channels).emit(name, payload);
  }
}
