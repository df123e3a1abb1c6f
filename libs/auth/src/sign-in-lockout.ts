import { createHash } from 'node:crypto';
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
  /** Without turns, a program that signs in eleven times at once would be refused with the right password. */
  private readonly turns = new Turns();

  constructor(counters: Counters) {
    this.failures = counters.create('sign-ins', { limit: FAILURES_IN_A_ROW, seconds: REMEMBERED_SECONDS });
  }

  /** Runs `check` unless locked. Nothing from it is a wrong password; an error is no verdict, and is not counted. */
  attempt<Proof>(
    account: string,
    address: string,
    check: () => Promise<Proof | undefined>,
  ): Promise<Proof | undefined> {
    const key = createHash('sha256')
      .update(JSON.stringify([address, account]))
      .digest('hex');
    return this.turns.take(key, async () => {
      const guesses = await this.count(key);
      const proof = await check().catch(async (error: unknown) => {
        await this.takeBack(key, guesses);
        throw error;
      });
      if (proof !== undefined) await this.failures.delete(key);
      return proof;
    });
  }

  /** Before the check and in one step, so that guesses at several processes cannot all be the tenth. */
  private async count(key: string): Promise<number> {
    const { consumedPoints: guesses, msBeforeNext } = await this.failures.penalty(key);
    const seconds = Math.max(1, Math.ceil(msBeforeNext / 1000));
    const startsLock =
      guesses === FAILURES_IN_A_ROW || (guesses > FAILURES_IN_A_ROW && seconds > LOCKED_SECONDS);
    if (startsLock) await this.failures.block(key, LOCKED_SECONDS);
    if (guesses <= FAILURES_IN_A_ROW) return guesses;

    const wait = Math.min(seconds, LOCKED_SECONDS);
    throw new ApiError('too_many_sign_ins', { retry_after: wait, minutes: Math.ceil(wait / 60) });
  }

  private async takeBack(key: string, guesses: number): Promise<void> {
    if (guesses === FAILURES_IN_A_ROW) await this.failures.set(key, guesses - 1, REMEMBERED_SECONDS);
    else await this.failures.reward(key);
  }
}
