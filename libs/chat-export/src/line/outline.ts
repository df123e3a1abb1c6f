import { DAY_MS } from '#libs/time';
import { checkCandidateCount } from '../limits.js';
import { paced } from '../paced.js';
import { withoutMarks } from '../text/clean-text.js';
import { TIME, timeOfDay } from '../time/time-of-day.js';
import { type WrittenDate, writtenDate } from '../time/written-date.js';
import type { Transcript } from '../transcript.js';
import { SAVED_ON, titleIn } from './vocabulary.js';

export const PHONE_START = new RegExp(`^(${TIME})\\t`, 'i');
// Stricter, since only a space follows: `12.50 mm` and `3點30分 開會` are somebody's words.
export const DESKTOP_START = /^((?:[上下]午 ?|午[前後])?\d{1,2}:\d\d(?::\d\d)?(?:[AP]M)?)[ \t]/;
export const DESKTOP_START_AM_PM = /^(\d{1,2}:\d\d\s[AP]M)[ \t]/;

/** A line that begins with a time, and so may begin a message. */
interface TimedLine {
  time: number | null;
  rest: string;
}

/** Where a LINE export's days and messages seem to start, by the index of the line. */
export interface Outline {
  days: Map<number, WrittenDate>;
  timed: Map<number, TimedLine>;
}

export function dateLine(line: string): WrittenDate | null {
  const date = writtenDate(line.length > 80 ? '' : withoutMarks(line).trim());
  return date?.hasYear ? date : null;
}

export async function outlineOf(lines: string[], start: RegExp): Promise<Outline> {
  const outline: Outline = { days: new Map(), timed: new Map() };
  let first: WrittenDate | undefined;
  let pending: { index: number; date: WrittenDate; textAfter: boolean } | null = null;
  let lastTime = -1;

  await paced(lines, (line, index) => {
    const match = start.exec(line);
    if (!match) {
      const date = dateLine(line);
      if (date && (date.hasWeekday || !first?.hasWeekday)) pending = { index, date, textAfter: false };
      else if (pending && line.trim()) pending.textAfter = true;
      return;
    }
    const written = timeOfDay(match[1] ?? '');
    // Old Android phones write 00:05 as 24:05, under the same date.
    const time = written === null ? null : written % DAY_MS;
    // A date with text under it was typed by someone, unless the clock shows that a day has passed.
    if (pending && (!pending.textAfter || !first || (time ?? lastTime) < lastTime)) {
      outline.days.set(pending.index, pending.date);
      first ??= pending.date;
    }
    outline.timed.set(index, { time, rest: line.slice(match[0].length) });
    checkCandidateCount(outline.timed.size);
    pending = null;
    lastTime = time ?? lastTime;
  });
  return outline;
}

/** For a line above the first message. True if it is the title or the date of saving. */
export function takeHeader(line: string, transcript: Transcript): boolean {
  if (transcript.entries.length > 0) return false;
  const title = titleIn(line);
  transcript.title ??= title;
  return title !== null || SAVED_ON.test(line);
}
