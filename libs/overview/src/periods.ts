import type { Interval } from '#libs/contracts';
import { DAY_MS } from '#libs/time';

/** The finest that keeps a chart readable on a phone. */
export function intervalFor(from: string, to: string): Interval {
  const days = (Date.parse(to) - Date.parse(from)) / DAY_MS + 1;
  if (days <= 31) return 'day';
  if (days <= 26 * 7) return 'week';
  return days <= 3 * 366 ? 'month' : 'year';
}

/** Days are `YYYY-MM-DD` and are reckoned in UTC, where each has 24 hours. */
export function periodOf(day: string, interval: Interval): string {
  if (interval === 'year') return `${day.slice(0, 4)}-01-01`;
  if (interval === 'month') return `${day.slice(0, 7)}-01`;
  return interval === 'week' ? daysLater(day, -((new Date(day).getUTCDay() + 6) % 7)) : day;
}

/** The start of every period that holds one of the days, so that a quiet one shows as zero. */
export function periodsBetween(from: string, to: string, interval: Interval): string[] {
  const longest = { day: 1, week: 7, month: 31, year: 366 }[interval];
  const starts: string[] = [];
  for (
    let start = periodOf(from, interval);
    start <= to;
    start = periodOf(daysLater(start, longest), interval)
  ) {
    starts.push(start);
  }
  return starts;
}

function daysLater(day: string, days: number): string {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}
