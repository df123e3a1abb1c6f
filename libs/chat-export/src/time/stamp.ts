import { withoutMarks } from '../text/clean-text.js';
import { TIME, timeOfDay } from './time-of-day.js';
import { type WrittenDate, writtenDate } from './written-date.js';

/** When a message was sent, as the file writes it. */
export interface Stamp {
  /** Null where only a time is given. */
  date: WrittenDate | null;
  /** Milliseconds from midnight. Null where there is no such time. */
  time: number | null;
  /** Milliseconds ahead of UTC, where the file says. */
  offset?: number;
}

const MAX_LENGTH = 80;
const ZONE = '(?<zone>z|utc|gmt|(?:utc|gmt)?[+-]\\d{1,2}(?::?\\d\\d)?)';
const DATE_THEN_TIME = new RegExp(
  `^(?:(?<date>.*?\\S)(?:,? (?:at |klo |um |à )?|,|(?<=\\d)t|(?<=[日號)])|(?=[上下]午)))??(?<time>${TIME})(?: ?${ZONE})?$`,
  'i',
);
const TIME_THEN_DATE = new RegExp(`^(?<time>${TIME}),? (?<date>.+)$`, 'i');

/** Reads dates with times. A file repeats its dates, so an instance parses each only once. */
export class StampReader {
  private readonly dates = new Map<string, WrittenDate | null>();

  /** Null if the text does not even look like a time, with or without a date. */
  read(text: string): Stamp | null {
    if (text.length > MAX_LENGTH) return null;
    const plain = withoutMarks(text).normalize('NFKC').replace(/\s+/g, ' ').trim();
    const parts = (DATE_THEN_TIME.exec(plain) ?? TIME_THEN_DATE.exec(plain))?.groups;
    if (!parts?.time) return null;

    const date = parts.date === undefined ? null : this.date(parts.date);
    if (parts.date !== undefined && !date) return null;
    const time = timeOfDay(parts.time);
    if (parts.zone === undefined) return { date, time };
    const offset = offsetOf(parts.zone);
    // `08:10-08:30` is a stretch of time, and not a time in a zone.
    return date && offset !== null ? { date, time, offset } : null;
  }

  date(text: string): WrittenDate | null {
    const date = this.dates.get(text) ?? writtenDate(text);
    if (date) this.dates.set(text, date);
    return date;
  }
}

/** Of `Z`, `+08:00` or `UTC+8`, in milliseconds. */
export function offsetOf(zone: string): number | null {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d{1,2}?):?(\d\d)?$/.exec(zone) ?? [];
  if (Number(hours) > 14 || Number(minutes) % 15 !== 0) return null;
  return (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
}
