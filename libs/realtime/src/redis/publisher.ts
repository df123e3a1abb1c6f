import { EventEmitter } from 'node:events';
import type { Redis } from 'ioredis';
import type { Person } from '#libs/contracts';
import type { RedisClients } from '#libs/redis';

/** Who has a socket in each room, by the room's id. */
export type Roster = Record<string, Person[]>;

/** What processes tell each other beside socket events. `gap` says that some of those may have been lost. */
export type Notice = { kind: 'gap' } | { kind: 'roster'; from: string; roster: Roster };

/**
 * Publishes on Redis, or drops the message while Redis is away, and owns up to the gap on its return.
 * socket.io is given this in place of a client: it never looks at what `publish` returns, so a rejection would end
 * the process.
 */
export class Publisher extends EventEmitter {
  /** Pub/sub ignores Redis's database number; two installations kept apart by it must not hear each other. */
  readonly prefix: string;
  readonly noticeChannel: string;

  private constructor(private readonly redis: Redis) {
    super();
    this.prefix = `task-reporter:${redis.options.db ?? 0}`;
    this.noticeChannel = `${this.prefix}-notices`;
    redis.on('ready', () => this.notify({ kind: 'gap' }));
  }

  /** Nothing when there is no Redis. */
  static async connect(clients: RedisClients): Promise<Publisher | undefined> {
    const redis = await clients.connect('socket events', 'fail');
    return redis && new Publisher(redis);
  }

  publish(channel: string, message: string | Buffer): void {
    this.redis.publish(channel, message).catch(() => undefined);
  }

  notify(notice: Notice): void {
    this.publish(this.noticeChannel, JSON.stringify(notice));
  }
}
