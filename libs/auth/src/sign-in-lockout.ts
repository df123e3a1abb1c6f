import { Injectable } from '@nestjs/common';
import type { RateLimiterAbstract } from 'rate-limiter-flexible';
import { Turns } from '#libs/concurrency';
import { ApiError } from '#libs/contracts';
import { Counters } from './counters.js';

const FAILURES_IN_A_ROW = 10;
const REMEMBERED_SECONDS = 24 * 3600;
const LOCKED_SECONDS = 15 * 60;

/** Counted for each account and address together, so that nobody can lock a colleague out from elsewhere. */
@Injectable()
export class SignInLockout {
  private readonly failures: RateLimiterAbstract;
  /** Guesses sent all at once are still counted one by one. */
  private readonly turns = new Turns();

  constructor(counters: Counters) {
    this.failures = counters.create('sign-ins', { limit: FAILURES_IN_A_ROW, seconds: REMEMBERED_SECONDS });
  }

  attempt(userId: string, address: string, isRight: () => Promise<boolean>): Promise<boolean> {
    const key = `${address} ${userId}`;
    return this.turns.take(key, async () => {
      const earlier = await this.failures.get(key);
      if (earlier && earlier.consumedPoints >= FAILURES_IN_A_ROW) {
        throw new ApiError('too_many_sign_ins', {
          retry_after: Math.max(1, Math.ceil(earlier.msBeforeNext / 1000)),
        });
      }
      if (await isRight()) {
        await this.failures.delete(key);
        return true;
      }
      const { consumedPoints } = await this.failures.penalty(key);
      if (consumedPoints >= FAILURES_IN_A_ROW) await this.failures.block(key, LOCKED_SECONDS);
      return false;
    });
  }
}
