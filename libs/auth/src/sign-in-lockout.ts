import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { RateLimiterAbstract } from 'rate-limiter-flexible';
import { Turns } from '#libs/concurrency';
import { ApiError } from '#libs/contracts';
import { verifyPassword } from '#libs/users';
import { Counters } from './counters.js';

const FAILURES_IN_A_ROW = 10;
const REMEMBERED_SECONDS = 24 * 3600;
const LOCKED_SECONDS = 15 * 60;

interface Guess {
  userId: string;
  password: string;
  address: string;
}

/** Counted for each account and address together, so that nobody can lock a colleague out from elsewhere. */
@Injectable()
export class SignInLockout {
  private readonly failures: RateLimiterAbstract;
  /** Guesses sent all at once are still counted one by one. */
  private readonly turns = new Turns();

  constructor(counters: Counters) {
    this.failures = counters.create('sign-ins', { limit: FAILURES_IN_A_ROW, seconds: REMEMBERED_SECONDS });
  }

  /** Whether the password is right. The count belongs to the stored hash, so a reset lifts the lock. */
  attempt({ userId, password, address }: Guess, passwordHash: string | null | undefined): Promise<boolean> {
    const key = createHash('sha256')
      .update(JSON.stringify([address, userId, passwordHash]))
      .digest('hex');
    return this.turns.take(key, async () => {
      const earlier = await this.failures.get(key);
      if (earlier && earlier.consumedPoints >= FAILURES_IN_A_ROW) {
        const seconds = Math.max(1, Math.ceil(earlier.msBeforeNext / 1000));
        throw new ApiError('too_many_sign_ins', { retry_after: seconds, minutes: Math.ceil(seconds / 60) });
      }
      if (await verifyPassword(password, passwordHash)) {
        await this.failures.delete(key);
        return true;
      }
      const { consumedPoints } = await this.failures.penalty(key);
      if (consumedPoints >= FAILURES_IN_A_ROW) await this.failures.block(key, LOCKED_SECONDS);
      return false;
    });
  }
}
