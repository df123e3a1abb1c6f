import { Injectable } from '@nestjs/common';
import type { Actor } from '#libs/access';
import { Config } from '#libs/config';
import { ApiError } from '#libs/contracts';
import { Counters } from './counters.js';

type Allowance = (holder: string) => Promise<void>;

@Injectable()
export class RateLimits {
  private readonly writes: Allowance;
  private readonly keyRequests: Allowance;

  constructor(config: Config, counters: Counters) {
    this.writes = perMinute(counters, 'writes', config.rateLimitPerMinute);
    this.keyRequests = perMinute(counters, 'key-requests', config.apiKeyRateLimitPerMinute);
  }

  /** One allowance for a user's writes, over HTTP and the socket together. */
  countWrite(actor: Actor): Promise<void> {
    return this.writes(actor.userId);
  }

  /** A key has its own, for reads too, so that a runaway machine does not use up its owner's. */
  countKeyRequest(keyId: string): Promise<void> {
    return this.keyRequests(keyId);
  }
}

function perMinute(counters: Counters, name: string, limit: number): Allowance {
  const counter = counters.create(name, { limit, seconds: 60 });
  return async (holder) => {
    if (limit === 0) return;
    const { consumedPoints, msBeforeNext } = await counter.penalty(holder);
    if (consumedPoints > limit) {
      throw new ApiError('rate_limited', { retry_after: Math.max(1, Math.ceil(msBeforeNext / 1000)) });
    }
  };
}
