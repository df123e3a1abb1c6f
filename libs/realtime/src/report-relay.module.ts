import { Module } from '@nestjs/common';
import { StartupError } from '#libs/config';
import { RedisClients } from '#libs/redis';
import { Audience } from './audience.js';
import { Publisher } from './redis/publisher.js';
import { RedisAudience } from './redis/redis-audience.js';
import { ReportRelay } from './relays/report-relay.js';

async function throughRedis(clients: RedisClients): Promise<Audience> {
  const publisher = await Publisher.connect(clients);
  if (!publisher)
    throw new StartupError('A separate worker needs REDIS_URL, to reach the sockets of the API.');
  return new RedisAudience(publisher);
}

/** For a worker, which has no sockets of its own. */
@Module({ providers: [{ provide: Audience, inject: [RedisClients], useFactory: throughRedis }, ReportRelay] })
export class ReportRelayModule {}
