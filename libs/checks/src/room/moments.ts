import { dateOn, dayAfter } from '../values/dates.js';
import { inBaseUnit } from '../values/quantities.js';
import { clockTime, MINUTES_A_DAY } from '../values/times.js';
import type { ClockTime, Day, Value } from '../values/value.js';

/** The place of a value that is known of a message, and not written in it. */
export const UNWRITTEN = { start: -1, end: -1 };

const RELATIVE_DAYS: [RegExp, offset: number][] = [
  [/大前天/, -3],
  [/(?<!大)前天|day before yesterday/, -2],
  [/昨|(?<!before )yesterday|\byday\b|last night/, -1],
  [/明[天早晚日]|隔[天日]|(?<!after )tomorrow|\btmrw?\b/, 1],
  [/(?<!大)后天|day after tomorrow/, 2],
  [/大后天/, 3],
];
/** A time that could be this near to the message's own is taken to be. */
const NEARBY_MINUTES = 4 * 60;
/** 三天後 names a day. */
const MAX_DAYS_AWAY = 31;

/**
 * The values of a message, with what follows from when it was sent: that time and date themselves, the date of
 * 昨晚 or 週五, the time of "10 minutes ago", and whether 7:40 was morning or evening.
 * @param sentAt local, as `YYYY-MM-DD HH:MM`
 */
export function anchored(values: Value[], text: string, sentAt: string): Value[] {
  const date = sentAt.slice(0, 10);
  const sent = Number(sentAt.slice(11, 13)) * 60 + Number(sentAt.slice(14));
  const today = dayAfter(date, 0);
  const at = (minutes: number): ClockTime => {
    const offset = Math.floor(minutes / MINUTES_A_DAY);
    const day = offset === 0 ? today : dayAfter(date, offset);
    return { ...clockTime([minutes - offset * MINUTES_A_DAY], UNWRITTEN), days: [day] };
  };
  const inFull = (day: Day): Day[] => {
    if (day.weekday !== undefined)
      return [-7, 0, 7].map((weeks) =>
        dayAfter(date, weeks + (((day.weekday ?? 0) - today.weekday + 7) % 7)),
      );
    if (day.month === undefined || day.day === undefined) return [day];
    const year = day.year ?? today.year + Math.round((today.month - day.month) / 12);
    return [dayAfter(`${year}-${String(day.month).padStart(2, '0')}-01`, day.day - 1)];
  };

  const relative = RELATIVE_DAYS.filter(([words]) => words.test(text)).map(([, offset]) =>
    dayAfter(date, offset),
  );
  const named = [
    ...relative,
    ...values.flatMap((value) => (value.kind === 'date' ? value.days.flatMap(inFull) : [])),
  ];

  const placed = values.flatMap((value): Value[] => {
    if (value.kind === 'date') return [{ ...value, days: value.days.flatMap(inFull) }];
    if (value.kind === 'quantity' && value.unit?.dimension === 'duration') {
      const direction = directionOf(
        text.slice(Math.max(0, value.start - 3), value.start),
        text.slice(value.end, value.end + 4),
      );
      const minutes = inBaseUnit(value) / 60;
      const days = minutes / MINUTES_A_DAY;
      if (direction !== 0 && Number.isInteger(days) && days > 0 && days <= MAX_DAYS_AWAY)
        return [value, { ...dateOn([dayAfter(date, direction * days)], UNWRITTEN), doubtful: true }];
      const isPointInTime = direction !== 0 && Number.isInteger(minutes) && Math.abs(minutes) < MINUTES_A_DAY;
      return isPointInTime ? [value, { ...at(sent + direction * minutes), doubtful: true }] : [value];
    }
    if (value.kind !== 'time') return [value];
    if (value.days.length > 0) return [{ ...value, days: value.days.flatMap(inFull) }];

    const readings = value.minutes.flatMap((minutes) => [
      minutes - MINUTES_A_DAY,
      minutes,
      minutes + MINUTES_A_DAY,
    ]);
    const nearby = readings.find((minutes) => Math.abs(minutes - sent) <= NEARBY_MINUTES);
    if (nearby !== undefined && named.length === 0)
      return [{ ...value, ...at(nearby), start: value.start, end: value.end }];
    const halfADayAway = readings.filter((minutes) => Math.abs(minutes - sent) <= MINUTES_A_DAY / 2);
    return [{ ...value, days: [today, ...named, ...halfADayAway.flatMap((minutes) => at(minutes).days)] }];
  });

  const days = [today, ...relative, ...placed.flatMap((value) => (value.kind === 'time' ? value.days : []))];
  return [...placed, at(sent), dateOn(days, UNWRITTEN)];
}

function directionOf(before: string, after: string): number {
  if (/^(?:之?前| ago)/.test(after)) return -1;
  return /^之?后/.test(after) || before === 'in ' ? 1 : 0;
}
