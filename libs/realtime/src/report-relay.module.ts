import { Module } from '@nestjs/common';
import { StartupError } from '#libs/config';
import { RedisClients } from '#libs/redis';
import { Audience } from './audience.js';
import { RedisAudience } from './redis-audience.js';
import { ReportRelay } from './relays/report-relay.js';

async function throughRedis(clients: RedisClients): Promise<Audience> {
  const redis = await clients.connect('socket events');
  if (!redis) throw new StartupError('A separate worker needs REDIS_URL, to reach the sockets of the API.');
  return new RedisAudience(redis);
}

/** For a worker, which has no sockets of its own. */
@Module({ providers: [{ provide: Audience, inject: [RedisClients], useFactory: throughRedis }, ReportRelay] })
export class ReportRelayModule {}
