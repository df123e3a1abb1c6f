import { pattern } from '../text/patterns.js';
import { amountOf, NUMERAL_START, SMALL_NUMERAL } from './numerals.js';
import { bareNumber } from './quantities.js';
import type { Found, Scanner } from './scanner.js';
import { UNIT } from './units.js';
import type { ClockTime, Span } from './value.js';

export const MINUTES_A_DAY = 1440;

const PERIOD =
  '(?:(?<period>凌晨|清晨|早上|早晨|上午|中午|下午|傍晚|晚上|晚间|夜间|夜里|半夜|深夜|(?<=[今昨明前当])[早晚夜]) ?)?';
const MERIDIEM = String.raw`(?:(?<meridiem>[ap])(?:m\b|\.m\b\.?)|(?<daypart>in the (?:morning|afternoon|evening)|noon|midnight)\b)`;
const HOUR_WORD = 'one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve';

const DIGITAL = pattern`${PERIOD}(?<![\d.]|\d:)(?<hour>\d{1,2}):(?<minute>[0-5]\d)(?::[0-5]\d)?(?!\d)(?: ?${MERIDIEM})?`;
const WITH_MERIDIEM = pattern`(?<![\d.])(?<hour>\d{1,2}|\b(?:${HOUR_WORD}))(?:\.?(?<minute>[0-5]\d))? ?${MERIDIEM}`;
/** 下午 3.30, 15h30 and "at 1530 hours". */
const WITHOUT_COLON = [
  pattern`${PERIOD}(?<=[晨午晚上间夜] ?)(?<hour>\d{1,2})\.(?<minute>[0-5]\d)(?![\d.]| ?${UNIT})`,
  pattern`(?<=\b(?:at|by|until) )(?<hour>\d\d)(?:h|(?=\d\d ?h))(?<minute>[0-5]\d)(?: ?(?:hours|hrs|h))?\b`,
];
const OFF_THE_HOUR = [
  pattern`\b(?<minutes>five|ten|twenty(?:-five)?) (?:minutes )?(?<side>past|(?<=\bat [a-z -]+)to) (?<hour>${HOUR_WORD})\b`,
  pattern`${PERIOD}(?<side>差)(?<minutes>${SMALL_NUMERAL})分(?<hour>${SMALL_NUMERAL})点`,
  pattern`${PERIOD}${NUMERAL_START}(?<hour>${SMALL_NUMERAL})点(?<side>[过差])(?<minutes>${SMALL_NUMERAL})分(?!钟)`,
];
/** The 2 of "2 to 4 am". */
const RANGE_START = pattern`(?<![a-z\d.:-])(?<hour>\d{1,2})(?= ?(?:to|and|[-~]) ?\d{1,2}(?::\d\d)? ?[ap]\.?m\b)`;
const SPOKEN = pattern`
  \b(?<fraction>half past|quarter past|quarter to) (?<hour>\d{1,2}|${HOUR_WORD})\b
  |\b(?<sharp>\d{1,2}|${HOUR_WORD}) o'?clock`;
const HAN = pattern`
  ${PERIOD}${NUMERAL_START}(?<![a-z第]|[a-z\d]-)(?<hour>${SMALL_NUMERAL}) ?(?<mark>[点时])
  (?:(?<fraction>半|[一三]刻)|(?<sharp>[钟整])| ?(?<minute>${SMALL_NUMERAL})(?: ?(?<minuteMark>分)(?!钟)|(?![\d.:]| ?${UNIT})))?`;
/** "since 7" and "0930" may be times, or only numbers. */
const UNMARKED = pattern`
  (?<=\b(?:at|by|since|until|till|around|about|before|after|from|to|eta) )(?<hour>\d{1,2}|${HOUR_WORD})\b(?![.,:]\d| ?${UNIT})
  |(?<![a-z\d.,-])(?<hours>[01]\d|2[0-3])(?<minute>[0-5]\d)(?![\d-]|[.,]\d)`;
const NAMED = pattern`(?<noon>中午|\bnoon\b|\bmidday\b)|午夜|半夜|\bmidnight\b`;

const FRACTIONS: Partial<Record<string, number>> = {
  半: 30,
  一刻: 15,
  三刻: 45,
  'half past': 30,
  'quarter past': 15,
  'quarter to': -15,
};

export function readTimes(scanner: Scanner): void {
  scanner.take(RANGE_START, (found) => timeAt(Number(found.groups.hour), 0, found));
  scanner.take(DIGITAL, (found) => {
    const { hour = '', minute } = found.groups;
    // 07:40 and 10:40 are on the 24-hour clock in a report; whether they are in a chat, its own time tells.
    return timeAt(Number(hour), Number(minute), found, hour.startsWith('0'));
  });
  scanner.take(WITH_MERIDIEM, (found) =>
    timeAt(amountOf(found.groups.hour ?? ''), Number(found.groups.minute ?? 0), found),
  );
  for (const spelling of WITHOUT_COLON)
    scanner.take(spelling, (found) => timeAt(Number(found.groups.hour), Number(found.groups.minute), found));
  for (const spelling of OFF_THE_HOUR)
    scanner.take(spelling, (found) => {
      const { hour = '', minutes = '', side = '' } = found.groups;
      return timeAt(amountOf(hour), amountOf(minutes) * (/to|差/.test(side) ? -1 : 1), found);
    });
  scanner.take(SPOKEN, (found) => {
    const { fraction = '', hour, sharp } = found.groups;
    return timeAt(amountOf(hour ?? sharp ?? ''), FRACTIONS[fraction] ?? 0, found);
  });
  scanner.take(HAN, hanTime);
  scanner.take(UNMARKED, (found) => {
    const { hour, hours, minute = 0 } = found.groups;
    const times = timeAt(amountOf(hour ?? hours ?? ''), Number(minute), found, hours !== undefined);
    return times?.map((time) => ({ ...time, doubtful: true })) ?? null;
  });
  scanner.take(NAMED, (found) => [{ ...clockTime([found.groups.noon ? 720 : 0], found), doubtful: true }]);
}

/** The 四點 of 半夜兩點到四點 is the first four o'clock to follow. */
export function endingRange(start: ClockTime, end: ClockTime): number[] {
  const [from, other] = start.minutes;
  if (from === undefined || other !== undefined) return end.minutes;
  const waitFor = (minutes: number): number => (minutes - from + MINUTES_A_DAY) % MINUTES_A_DAY;
  return end.minutes.toSorted((a, b) => waitFor(a) - waitFor(b)).slice(0, 1);
}

export function clockTime(minutes: number[], { start, end }: Span): ClockTime {
  return { kind: 'time', start, end, minutes, days: [] };
}

function hanTime(found: Found): ClockTime[] | null {
  const { period, hour = '', mark, fraction, sharp, minute, minuteMark } = found.groups;
  // 三點五 is a decimal, and "降到 5 時" means "when it fell to 5".
  if (minute?.length === 1 && minute !== '十' && !minuteMark && !period) return null;
  const isMarked = [period, fraction, sharp, minute].some((part) => part !== undefined);
  if (mark === '时' && !isMarked && !/^ ?(?:[许起前后至]|左右)/.test(found.after)) return null;

  const times = timeAt(amountOf(hour), FRACTIONS[fraction ?? ''] ?? amountOf(minute ?? '0'), found);
  if (isMarked || !times) return times;
  // 一點 is also "a little", and 5 點 may be five points.
  return times.map((time) => ({
    ...time,
    doubtful: hour === '一',
    otherwise: [bareNumber(amountOf(hour), found)],
  }));
}

function timeAt(hour: number, minute: number, found: Found, is24Hour = false): ClockTime[] | null {
  if (!(hour <= 24 && minute < 60)) return null;
  const { period, meridiem, daypart } = found.groups;
  const hours = is24Hour && !(period ?? meridiem ?? daypart) ? [hour] : hoursMeant(hour, found);
  const minutes = hours.map((one) => (one * 60 + minute + MINUTES_A_DAY) % MINUTES_A_DAY);
  const approximate =
    /(?:约|大概|将近|\b(?:about|around|approximately|roughly)|~) ?[于在]? ?$/.test(found.before) ||
    /^ ?(?:左右|前后|许|多)/.test(found.after);
  return [{ ...clockTime(minutes, found), approximate }];
}

function hoursMeant(hour: number, { groups: { period = '', meridiem, daypart } }: Found): number[] {
  if (hour === 0 || hour > 12) return [hour];
  const [early, late] = [hour % 12, (hour % 12) + 12];
  if (meridiem) return [meridiem === 'a' ? early : late];
  if (daypart) return [/morning|midnight/.test(daypart) ? early : late];
  if (/[晚夜]/.test(period)) return [early < 5 ? early : late];
  if (period === '中午') return [early > 9 ? early : late];
  if (period === '下午') return [late];
  if (period === '凌晨') return [early];
  return period ? [hour] : [early, late];
}
