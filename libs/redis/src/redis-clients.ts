import { Injectable, Logger, type OnApplicationShutdown } from '@nestjs/common';
import { Redis } from 'ioredis';
import { withinTime } from '#libs/concurrency';
import { Config, StartupError } from '#libs/config';

const CONNECT_LIMIT_MS = 10_000;
const QUIT_LIMIT_MS = 1000;

/** Opens connections to `REDIS_URL`, and closes them all at shutdown. */
@Injectable()
export class RedisClients implements OnApplicationShutdown {
  private readonly logger = new Logger(RedisClients.name);
  private readonly clients: Redis[] = [];

  constructor(private readonly config: Config) {}

  /** Nothing when there is no Redis. While Redis is away, commands wait for its return. */
  async connect(purpose: string): Promise<Redis | undefined> {
    if (!this.config.redisUrl) return undefined;
    const client = new Redis(this.config.redisUrl, { lazyConnect: true, maxRetriesPerRequest: null });
    this.clients.push(client);

    let fault: string | undefined;
    client.on('ready', () => (fault = undefined));
    client.on('error', ({ message }: Error) => {
      if (message !== fault) this.logger.error('Redis is unreachable', { purpose, reason: message });
      fault = message;
    });
    try {
      await withinTime(CONNECT_LIMIT_MS, client.connect());
    } catch (error) {
      client.disconnect();
      throw new StartupError(`Cannot connect to Redis; check REDIS_URL. ${fault ?? String(error)}`);
    }
    return client;
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all(
      this.clients.map((client) => withinTime(QUIT_LIMIT_MS, client.quit()).catch(() => client.disconnect())),
    );
  }
}
