import { localDate, localTime } from '#libs/time';
import type { SampleDay } from './sample-incident.js';

const MINUTE_MS = 60_000;
const DAY_MINUTES = 24 * 60;
const FRIDAY = 5;

/** The latest instants before `now` at which a clock in the zone shows these times, one after another. */
export function instantsOf(times: readonly string[], timeZone: string, now: Date): Date[] {
  let instant = Math.floor(now.getTime() / MINUTE_MS) * MINUTE_MS;
  const backwards = times.toReversed().map((time) => {
    const minutesBack =
      (minutesOf(localTime(new Date(instant), timeZone)) - minutesOf(time) + DAY_MINUTES) % DAY_MINUTES;
    instant -= minutesBack * MINUTE_MS;
    return new Date(instant);
  });
  return backwards.reverse();
}

/** The local day, `YYYY-MM-DD`, that someone means who names it at that instant. Never the same day. */
export function dayAfter(instant: Date, named: SampleDay, timeZone: string): string {
  const day = new Date(localDate(instant, timeZone));
  do day.setUTCDate(day.getUTCDate() + 1);
  while (named === 'friday' && day.getUTCDay() !== FRIDAY);
  return localDate(day, 'UTC');
}

function minutesOf(time: string): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
}
