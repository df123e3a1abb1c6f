import { DAY_MS, localDate, localTime } from '#libs/time';
import { currentLanguage, t } from './language.js';

/** Midnight UTC of the local date, so that days can be counted and named without a zone. */
function calendarDay(instant: Date | string, timeZone: string): number {
  return Date.parse(localDate(instant, timeZone));
}

function daysAgo(instant: string, timeZone: string): number {
  return (calendarDay(new Date(), timeZone) - calendarDay(instant, timeZone)) / DAY_MS;
}

export function dayName(instant: string, timeZone: string): string {
  const age = daysAgo(instant, timeZone);
  if (age === 0) return t('今天', 'Today');
  if (age === 1) return t('昨天', 'Yesterday');
  return new Date(instant).toLocaleDateString(currentLanguage(), { timeZone, dateStyle: 'full' });
}

/** As short as can still be told apart: the time today, then the day, then the whole date. */
export function briefMoment(instant: string, timeZone: string): string {
  const age = daysAgo(instant, timeZone);
  if (age === 0) return localTime(instant, timeZone);
  if (age === 1) return t('昨天', 'Yesterday');
  const date = localDate(instant, timeZone);
  return age < 300 ? date.slice(5).replace('-', '/') : date;
}

/** While its year is being typed, a date field holds `0002-…`, `0020-…` and `0202-…`. */
export function wholeDay(day = ''): string | undefined {
  return /^[1-8]\d{3}-/.test(day) ? day : undefined;
}
