const HOUR_MS = 3_600_000;

const MORNING = '上午|早上|清晨|凌晨|午前|오전|a\\.? ?m\\.?|vorm\\.';
const AFTERNOON = '下午|傍晚|午後|오후|p\\.? ?m\\.?|nachm\\.';
const PERIOD = `${MORNING}|${AFTERNOON}|中午|晚上|半夜|深夜`;
/** Never a TAB: what follows one is a name, and there are people called PM. */
const SPACE = '[ \u00a0\u202f]';
const DIGITS =
  '\\d{1,2}(?:[:：.]\\d\\d(?:[:：.]\\d\\d(?:[.,]\\d{1,9})?)?|[時点點时]\\d{1,2}分?(?:\\d{1,2}秒)?)';

/** The source of a pattern for what looks like a time, valid or not. It needs the `i` flag. */
export const TIME = `(?:(?:${PERIOD})${SPACE}?)?${DIGITS}(?:${SPACE}?(?:${PERIOD}))?`;

const PERIOD_WORD = new RegExp(`(${MORNING})|(${AFTERNOON})|${PERIOD}`, 'i');

/** Milliseconds from midnight, for a match of `TIME`. Hour 24 is kept: formats differ on which day it means. */
export function timeOfDay(text: string): number | null {
  const [hours = '', minutes = '', seconds = '0', fraction = '0'] = text.match(/\d+/g) ?? [];
  const hour = hourOfDay(Number(hours), PERIOD_WORD.exec(text));
  if (hour > 24 || Number(minutes) > 59 || Number(seconds) > 59) return null;
  const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
  return hour * HOUR_MS + (Number(minutes) * 60 + Number(seconds)) * 1000 + milliseconds;
}

function hourOfDay(hour: number, period: RegExpExecArray | null): number {
  if (!period) return hour;
  const [word, morning, afternoon] = period;
  if (hour > 12) return morning ? Infinity : hour;
  if (morning) return hour % 12;
  if (afternoon) return (hour % 12) + 12;
  if (word === '中午') return hour < 10 ? hour + 12 : hour;
  // The night runs across midnight: 晚上11:00 is 23:00, and 晚上12:30 is 00:30.
  return hour % 12 < 5 ? hour % 12 : hour + 12;
}
