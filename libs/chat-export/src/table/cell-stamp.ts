import { DAY_MS } from '#libs/time';
import type { Stamp, StampReader } from '../time/stamp.js';

/** Excel counts days from here. */
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);

/** A spreadsheet's number for a date, a time or both, written out. */
export function serialAsText(serial: number, showsTime: boolean): string {
  const date = new Date(SERIAL_EPOCH + Math.round((serial * DAY_MS) / 1000) * 1000);
  if (Number.isNaN(date.getTime())) return String(serial);
  const [day = '', time = ''] = date.toISOString().split(/[T.]/);
  if (serial < 1) return time;
  return showsTime || !Number.isInteger(serial) ? `${day} ${time}` : day;
}

/** Besides what chats write, a table may hold a time as a number, or a date with no time. */
export function cellStamp(cell: string, stamps: StampReader): Stamp | null {
  const text = spelledOut(cell.trim());
  const date = text.includes(':') ? null : stamps.date(text);
  return date?.hasYear ? { date, time: null } : (stamps.read(text) ?? (date && { date, time: null }));
}

function spelledOut(text: string): string {
  const compact = /^((?:19|20)\d{6})[T ]?(\d\d)(\d\d)(\d\d)?(Z?)$/.exec(text);
  if (compact)
    return `${compact[1] ?? ''} ${compact.slice(2, 5).filter(Boolean).join(':')}${compact[5] ?? ''}`;
  if (/^\d{10}(?:\.\d+)?$/.test(text)) return new Date(Number(text) * 1000).toISOString();
  if (/^\d{13}$/.test(text)) return new Date(Number(text)).toISOString();
  if (/^(?:[2-5]\d{4}(?:\.\d+)?|0\.\d{3,})$/.test(text)) return serialAsText(Number(text), false);
  return text;
}
