import { localDate } from '#libs/time';

const DAY_MS = 86_400_000;

/** Every zone's midnight falls on a quarter of an hour. */
const STEP_MS = 15 * 60_000;

/** The first instant of a `YYYY-MM-DD` in a zone, and the first one after it. */
export function dayIn(day: string, timeZone: string): { start: Date; end: Date } {
  const firstAt = (isReached: (date: string) => boolean): Date => {
    let instant = Date.parse(day) - DAY_MS;
    while (!isReached(localDate(new Date(instant), timeZone))) instant += STEP_MS;
    return new Date(instant);
  };
  return { start: firstAt((date) => date >= day), end: firstAt((date) => date > day) };
}
