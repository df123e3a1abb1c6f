import type { DateOrder } from '#libs/contracts';

/** A date as a file writes it. Days are midnights, as `Date.UTC` gives them. */
export interface WrittenDate {
  text: string;
  /** The day that it is in each order. Empty for a date that does not exist. */
  readings: Partial<Record<DateOrder, number>>;
  /** Without a year, the readings are in `ANY_YEAR`. */
  hasYear: boolean;
  hasWeekday: boolean;
}

type Fields = [year: number, month: number, day: number];

/** A leap year, so that every day exists in it. */
const ANY_YEAR = 2000;
const MINGUO_EPOCH = 1911;
const BUDDHIST_EPOCH = -543;
const MAX_LENGTH = 40;

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const WEEKDAYS = ['sun 日 天', 'mon 一 月', 'tue 二 火', 'wed 三 水', 'thu 四 木', 'fri 五 金', 'sat 六 土'];
const DAY_NAME = '(sun|mon|tue|wed|thu|fri|sat)(?:s|r|rs|(?:s|nes|rs|ur)?day)?\\b\\.?';
const DAY_SIGN = '([日天一二三四五六月火水木金土])';
const WEEKDAY = new RegExp(
  `\\(?(?:\\b${DAY_NAME}|(?:星期|禮拜|[週周])${DAY_SIGN}|${DAY_SIGN}曜日?)\\)?|\\(${DAY_SIGN}\\)`,
);

const NUMERIC = /^(民[國国] ?)?(\d{1,4}) ?[/.年-] ?(\d{1,2}) ?[/.月-] ?(\d{1,4}) ?(?:[日號.]|be)?$/;
const COMPACT = /^()((?:19|20|1)\d\d)(\d\d)(\d\d)$/;
const YEARLESS = /^(\d{1,2}) ?([/月-]) ?(\d{1,2}) ?[日號]?$/;
const DAY_THEN_MONTH = /^(?<day>\d{1,2})[ -](?<month>[a-z]{3,9})\.?,?[ -](?<year>\d{4}|\d\d)$/;
const MONTH_THEN_DAY = /^(?<month>[a-z]{3,9})\.? (?<day>\d{1,2}),? (?<year>\d{4})$/;

/** Null if the text does not even look like a date. */
export function writtenDate(text: string): WrittenDate | null {
  if (text.length > MAX_LENGTH || !/[\d０-９]/.test(text)) return null;
  const plain = text.normalize('NFKC').toLowerCase();
  const weekday = WEEKDAY.exec(plain);
  const date = plain.replace(WEEKDAY, '').replace(/^[\s,]+|[\s,]+$/g, '');
  const withYear = numericReadings(date) ?? namedMonthReadings(date);
  const fields = withYear ?? yearlessReadings(date);
  if (!fields) return null;

  const days = Object.entries(fields).flatMap(([order, each]) => {
    const day = dayOf(each);
    return day === null ? [] : [[order, day] as const];
  });
  const name = weekday?.slice(1).join('');
  const onWeekday = days.filter(([, day]) => name && WEEKDAYS[new Date(day).getUTCDay()]?.includes(name));
  return {
    text: text.trim(),
    readings: Object.fromEntries(withYear && onWeekday.length > 0 ? onWeekday : days),
    hasYear: withYear !== null,
    hasWeekday: weekday !== null,
  };
}

type Readings = Partial<Record<DateOrder, Fields>>;

function inAnyOrder(fields: Fields): Readings {
  return { day_first: fields, month_first: fields, year_first: fields, minguo: fields };
}

function numericReadings(date: string): Readings | null {
  const [, era, first, second, third] = NUMERIC.exec(date) ?? COMPACT.exec(date) ?? [];
  if (!first || !second || !third) return null;
  const [a, b, c] = [Number(first), Number(second), Number(third)];
  if (era || first.length === 3) return inAnyOrder([a + MINGUO_EPOCH, b, c]);
  if (first.length === 4) return inAnyOrder([fullYear(first), b, c]);
  if (third.length === 4) return { day_first: [fullYear(third), b, a], month_first: [fullYear(third), a, b] };

  const yearFirst: Readings = { year_first: [fullYear(first), b, c], minguo: [a + MINGUO_EPOCH, b, c] };
  if (date.includes('年')) return yearFirst;
  return {
    ...(third.length === 2 && { day_first: [fullYear(third), b, a], month_first: [fullYear(third), a, b] }),
    ...(first.length === 2 && yearFirst),
  };
}

function namedMonthReadings(date: string): Readings | null {
  const {
    day,
    month = '',
    year = '',
  } = (DAY_THEN_MONTH.exec(date) ?? MONTH_THEN_DAY.exec(date))?.groups ?? {};
  const index = MONTHS.indexOf(month.slice(0, 3));
  return index < 0 ? null : inAnyOrder([fullYear(year), index + 1, Number(day)]);
}

function yearlessReadings(date: string): Readings | null {
  const [, first, separator, second] = YEARLESS.exec(date) ?? [];
  if (!separator) return null;
  const [a, b] = [Number(first), Number(second)];
  if (separator === '月') return inAnyOrder([ANY_YEAR, a, b]);
  return { month_first: [ANY_YEAR, a, b], day_first: [ANY_YEAR, b, a] };
}

function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length <= 2) return year + (year < 69 ? 2000 : 1900);
  // Taiwan's Windows pads a Minguo year to four digits.
  if (year >= 100 && year < 200) return year + MINGUO_EPOCH;
  return year > 2400 ? year + BUDDHIST_EPOCH : year;
}

function dayOf([year, month, day]: Fields): number | null {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  // The lower bound also keeps `25/03/04` from being offered as 民國 25, which is 1936.
  return exists && year >= 1960 && year < 2100 ? date.getTime() : null;
}
