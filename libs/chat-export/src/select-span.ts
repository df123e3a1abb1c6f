import { ApiError } from '#libs/contracts';
import { DAY_MS, localDateTime, WallClock } from '#libs/time';
import { StampReader } from './time/stamp.js';

/** Each end is a day, or a day with a time; in the given zone unless it names an offset. */
interface Span {
  from?: string | undefined;
  to?: string | undefined;
}

/** Both ends count whole: `to` of `2025-03-04` keeps all of that day, and of `… 08:10` all of that minute. */
export function selectSpan<T extends { at: string }>(
  messages: T[],
  { from, to }: Span,
  timeZone: string,
): T[] {
  const start = from ? stretchOf(from, timeZone).start : -Infinity;
  const end = to ? stretchOf(to, timeZone).end : Infinity;
  if (from && to && start >= end) throw new ApiError('export_span_reversed', { from, to });

  let [first, last] = [Infinity, -Infinity];
  const chosen = messages.filter(({ at }) => {
    const instant = Date.parse(at);
    [first, last] = [Math.min(first, instant), Math.max(last, instant)];
    return instant >= start && instant < end;
  });
  if (chosen.length > 0 || messages.length === 0) return chosen;
  throw new ApiError('export_span_empty', {
    first: localDateTime(new Date(first), timeZone),
    last: localDateTime(new Date(last), timeZone),
  });
}

function stretchOf(value: string, timeZone: string): { start: number; end: number } {
  const reader = new StampReader();
  const stamp = reader.read(value);
  const { date, time, offset } = stamp ?? { date: reader.date(value), time: 0 };
  const day = date?.readings.year_first;
  // Only a date that every order reads alike: there is nobody to ask here.
  if (day === undefined || day !== date?.readings.day_first || !date.hasYear || time === null) {
    throw new ApiError('export_span_invalid', { value });
  }
  const clock = new WallClock(timeZone);
  const instantOf = (reading: number): number =>
    offset === undefined ? clock.instantOf(reading) : reading - offset;
  const start = instantOf(day + time);
  if (!stamp) return { start, end: instantOf(day + DAY_MS) };
  const [, seconds, fraction] = /\d:\d\d(:\d\d([.,]\d)?)?/.exec(value) ?? [];
  return { start, end: start + (fraction ? 1 : seconds ? 1000 : 60_000) };
}
