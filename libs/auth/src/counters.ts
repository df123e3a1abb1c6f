import type { Redis } from 'ioredis';
import { type RateLimiterAbstract, RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible';

/** Expiring counters: shared between processes on Redis, and this process's own without it or while it is away. */
export class Counters {
  constructor(private readonly redis: Redis | undefined) {}

  create(name: string, { limit, seconds }: { limit: number; seconds: number }): RateLimiterAbstract {
    const options = { keyPrefix: `task-reporter:${name}`, points: limit, duration: seconds };
    const local = new RateLimiterMemory(options);
    if (!this.redis) return local;
    return new RateLimiterRedis({
      ...options,
      storeClient: this.redis,
      insuranceLimiter: local,
      rejectIfRedisNotReady: true,
    });
  }
}
