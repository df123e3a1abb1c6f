import { InvalidInput } from './invalid-input.js';

/** A phone's clock may run a little ahead of the server's. */
const CLOCK_SKEW_MS = 5 * 60_000;

/** A time at which something is said to have been done. */
export function pastInstant(stated: string, field: string): Date {
  const instant = new Date(stated);
  if (instant.getTime() <= Date.now() + CLOCK_SKEW_MS) return instant;
  throw new InvalidInput({ field, problem: { 'zh-TW': '不可晚於現在', en: 'must not be in the future' } });
}
