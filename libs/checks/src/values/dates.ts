import { listOf, pattern } from '../text/patterns.js';
import { amountOf, NUMERAL_START, SMALL_NUMERAL } from './numerals.js';
import { bareNumber } from './quantities.js';
import type { Found, Scanner } from './scanner.js';
import { UNIT } from './units.js';
import type { CalendarDate, Day, Span } from './value.js';

const MONTHS = listOf('jan feb mar apr may jun jul aug sep oct nov dec');
const WEEKDAYS = listOf('sun mon tue wed thu fri sat');
const MONTH = String.raw`(?<month>jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?
  |sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\b`;
const DAY_OF_MONTH = String.raw`(?<day>\d{1,2})(?:st|nd|rd|th)?\b`;
const YEAR_AFTER = String.raw`(?:,? (?<year>(?:19|20)\d\d)\b)?`;
/** 民國 1 was 1912. */
const MINGUO_EPOCH = 1911;

const DATES = [
  pattern`(?<![a-z\d./-])(?<year>(?:19|20)\d\d|1[01]\d(?=[/.]))(?<mark>[-/.])(?<month>\d{1,2})\k<mark>(?<day>\d{1,2})(?:t(?=\d)|(?![a-z\d]|[-/.]\d))`,
  pattern`(?:(?:民国 ?)?(?<!\d)(?<year>\d{3,4}|[一二〇零][〇零一二三四五六七八九百十]{2,4}) ?年 ?)?
    ${NUMERAL_START}(?<![a-z]-?)(?<month>${SMALL_NUMERAL}) ?月(?: ?(?<day>${SMALL_NUMERAL})(?: ?[日号]|(?![\d:点]| ?${UNIT})))?`,
  pattern`\b${MONTH}\.? ${DAY_OF_MONTH}(?![:.]\d)${YEAR_AFTER}`,
  pattern`(?<![a-z\d:.-])${DAY_OF_MONTH}(?: of |[ -])${MONTH}${YEAR_AFTER}`,
  pattern`民国 ?(?<year>\d{2,3}) ?年`,
];
const SLASHED = pattern`(?<![a-z\d./-])(?<a>\d{1,2})/(?<b>\d{1,2})(?:/(?<year>20\d\d))?(?![\d%]|[./]\d)`;
const DAY_ALONE = pattern`(?<![a-z\d.-])(?<day>\d{1,2}) ?日(?![内班检常报])|(?<=\bthe )(?<nth>\d{1,2})(?:st|nd|rd|th)\b(?! [a-z]{4})`;
const WEEKDAY = pattern`
  (?<![一两每\d])(?:周|星期|礼拜)(?<han>[日天一二三四五六])(?![次])
  |\b(?<latin>(?:sun|mon|tues|wednes|thurs|fri|satur)day|mon|tues?|wed|thu(?:rs?)?|fri)s?\b`;

export function readDates(scanner: Scanner): void {
  for (const spelling of DATES)
    scanner.take(spelling, (found) => {
      const day = dayOf(found.groups);
      return isPossible(day) ? [dateOn([day], found)] : null;
    });
  scanner.take(SLASHED, slashed);
  scanner.take(DAY_ALONE, (found) => {
    const day = Number(found.groups.day ?? found.groups.nth);
    return [{ ...dateOn([{ day }], found), otherwise: [bareNumber(day, found)] }];
  });
  scanner.take(WEEKDAY, (found) => {
    const { han, latin = '' } = found.groups;
    const weekday = han ? Math.max(0, '日一二三四五六'.indexOf(han)) : WEEKDAYS.indexOf(latin.slice(0, 3));
    return [dateOn([{ weekday }], found)];
  });
}

export function dateOn(days: Day[], { start, end }: Span): CalendarDate {
  return { kind: 'date', start, end, days };
}

/** The day that is `offset` days after a `YYYY-MM-DD`. */
export function dayAfter(date: string, offset: number): Required<Day> {
  const at = new Date(Date.parse(date) + offset * 86_400_000);
  return {
    year: at.getUTCFullYear(),
    month: at.getUTCMonth() + 1,
    day: at.getUTCDate(),
    weekday: at.getUTCDay(),
  };
}

/** They share a field, and differ in none. */
export function isSameDay(claimed: Day, given: Day): boolean {
  const finest = (['day', 'weekday', 'month', 'year'] as const).find((field) => claimed[field] !== undefined);
  return (
    finest !== undefined &&
    given[finest] !== undefined &&
    (['year', 'month', 'day', 'weekday'] as const).every(
      (field) =>
        claimed[field] === undefined || given[field] === undefined || claimed[field] === given[field],
    )
  );
}

function dayOf({ year, month, day }: Found['groups']): Day {
  const named = MONTHS.indexOf(month?.slice(0, 3) ?? '') + 1;
  const era = year === undefined ? undefined : amountOf(year);
  return {
    year: era !== undefined && era < 1000 ? era + MINGUO_EPOCH : era,
    month: month === undefined ? undefined : named || amountOf(month),
    day: day === undefined ? undefined : amountOf(day),
  };
}

function isPossible({ month = 1, day = 1 }: Day): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= 31;
}

/** The month comes first, as in Taiwan, unless it cannot. */
function slashed(found: Found): CalendarDate[] | null {
  const { a = '', b = '', year } = found.groups;
  const day = [dayOf({ year, month: a, day: b }), dayOf({ year, month: b, day: a })].find(isPossible);
  if (!day) return null;
  const fraction = year ? undefined : [a, b].map((part) => bareNumber(Number(part), found));
  return [{ ...dateOn([day], found), otherwise: fraction }];
}
