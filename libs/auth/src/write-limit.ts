import { Injectable } from '@nestjs/common';
import type { RateLimiterAbstract } from 'rate-limiter-flexible';
import type { Actor } from '#libs/access';
import { Config } from '#libs/config';
import { ApiError } from '#libs/contracts';
import { Counters } from './counters.js';

/** One allowance for a user's writes, over HTTP and the socket together. */
@Injectable()
export class WriteLimit {
  private readonly limit: number;
  private readonly writes: RateLimiterAbstract;

  constructor(config: Config, counters: Counters) {
    this.limit = config.rateLimitPerMinute;
    this.writes = counters.create('writes', { limit: this.limit, seconds: 60 });
  }

  async count(actor: Actor): Promise<void> {
    if (this.limit === 0) return;
    const { consumedPoints, msBeforeNext } = await this.writes.penalty(actor.userId);
    if (consumedPoints > this.limit) {
      throw new ApiError('rate_limited', { retry_after: Math.max(1, Math.ceil(msBeforeNext / 1000)) });
    }
  }
}
