import { once } from 'node:events';
import { Injectable, Logger, type OnApplicationShutdown } from '@nestjs/common';
import { Redis } from 'ioredis';
import { withinTime } from '#libs/concurrency';
import { Config, StartupError } from '#libs/config';
import { Heartbeat } from '#libs/outages';

const CONNECT_LIMIT_MS = 10_000;
const QUIT_LIMIT_MS = 1000;
const RECONNECT_MS = 500;

/** What becomes of a command while Redis is away. */
const WHILE_AWAY = {
  /** For a fixed number of commands, such as a worker's or a subscription. */
  wait: { maxRetriesPerRequest: null },
  /** For commands that callers cause, which would otherwise hang and pile up. */
  fail: { maxRetriesPerRequest: 0, enableOfflineQueue: false, autoResendUnfulfilledCommands: false },
};

/** Opens connections to `REDIS_URL`, opens them again when they break or fall silent, and closes them at shutdown. */
@Injectable()
export class RedisClients implements OnApplicationShutdown {
  private readonly logger = new Logger(RedisClients.name);
  private readonly clients = new Map<Redis, Heartbeat>();

  constructor(private readonly config: Config) {}

  /** Nothing when there is no Redis. */
  async connect(purpose: string, whileAway: keyof typeof WHILE_AWAY = 'wait'): Promise<Redis | undefined> {
    if (!this.config.redisUrl) return undefined;
    const client = new Redis(this.config.redisUrl, {
      lazyConnect: true,
      retryStrategy: () => RECONNECT_MS,
      // After a fail-over the name leads to the new primary, but the old connection does not.
      reconnectOnError: ({ message }) => message.startsWith('READONLY'),
      ...WHILE_AWAY[whileAway],
    });

    let fault: string | undefined;
    client.on('ready', () => {
      if (fault) this.logger.log('Redis is back', { purpose });
      fault = undefined;
    });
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
    this.clients.set(client, dropWhenSilent(client));
    return client;
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all(
      [...this.clients].map(async ([client, heartbeat]) => {
        heartbeat.stop();
        await withinTime(QUIT_LIMIT_MS, client.quit()).catch(() => client.disconnect());
      }),
    );
  }
}

/** A frozen Redis thereby becomes an absent one, with which everything else copes. */
function dropWhenSilent(client: Redis): Heartbeat {
  let greeted: Promise<unknown> | undefined;
  const probe = async (): Promise<unknown> => {
    if (client.status === 'ready') return client.ping();
    if (client.status !== 'connect') return undefined;
    return (greeted ??= once(client, 'ready').finally(() => (greeted = undefined)));
  };
  return new Heartbeat(probe, (reason) => client.stream.destroy(reason));
}
