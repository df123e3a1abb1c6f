import { ApiError, type DateOrder } from '#libs/contracts';
import { DAY_MS, localDate, WallClock } from '#libs/time';
import { paced } from '../paced.js';
import type { Questions } from '../questions.js';
import { excerpt } from '../text/clean-text.js';
import type { Entry } from '../transcript.js';
import { chooseDateOrder } from './date-order.js';
import type { Stamp } from './stamp.js';
import { type WrittenDate, writtenDate } from './written-date.js';

const DATE_IN_TITLE = /(?<!\d)(?:\d{3,4}[/.年-]\d{1,2}[/.月-]\d{1,2}|20\d{6})(?!\d)/;

interface Context {
  timeZone: string;
  /** The title and the file's name, where a date that the messages lack may be. */
  heading: string;
  questions: Questions;
}

/** Turns a file's stamps into instants. It takes them in order, since one may lean on the one before. */
export class Calendar {
  private previous: { time: number; instant: number } | null = null;

  private constructor(
    private readonly order: DateOrder,
    private readonly clock: WallClock,
    private day: number | null,
  ) {}

  static async of(entries: Entry[], context: Context): Promise<Calendar> {
    const dates = new Set<WrittenDate>();
    await paced(entries, ({ stamp }) => {
      if (stamp?.date) dates.add(stamp.date);
    });
    const order = await chooseDateOrder([...dates], context.questions);
    const first = entries.find(({ stamp }) => stamp);
    const undated = first && ![...dates].some(({ hasYear }) => hasYear);
    return new Calendar(
      order,
      new WallClock(context.timeZone),
      undated ? startDay(first, order, context) : null,
    );
  }

  instantOf(stamp: Stamp | null): number | 'bad_time' | 'no_date' {
    if (!stamp) return 'bad_time';
    const { date, time, offset } = stamp;
    if (date) {
      const day = date.readings[this.order];
      if (day === undefined) return 'bad_time';
      if (!date.hasYear && this.day === null) return 'no_date';
      this.day = date.hasYear ? day : nearest(day, this.day ?? day);
    }
    if (time === null) return 'bad_time';
    if (this.day === null) return 'no_date';
    // With no date to say so, 00:05 after 23:58 is the next day.
    if (!date && this.previous && this.previous.time - time > DAY_MS / 2) this.day += DAY_MS;

    const reading = this.day + time;
    const instant =
      offset === undefined ? this.clock.instantOf(reading, this.previous?.instant) : reading - offset;
    this.previous = { time, instant };
    return instant;
  }
}

function startDay(first: Entry, order: DateOrder, { timeZone, heading, questions }: Context): number {
  const written = first.stamp?.date?.readings[order];
  const answer = questions.answers.start_date;
  const inHeading = writtenDate(DATE_IN_TITLE.exec(heading)?.[0] ?? '')?.readings.year_first;
  const today = Date.parse(localDate(new Date(), timeZone));
  const around = answer ? Date.parse(answer) : (inHeading ?? (written ? today - 182 * DAY_MS : today));
  const day = written === undefined ? around : nearest(written, around);
  const assumed = new Date(day).toISOString().slice(0, 10);

  if (!answer) questions.ask({ type: 'date', id: 'start_date', sample: excerpt(first.source, 80), assumed });
  else if (answer !== assumed) {
    throw new ApiError('export_answer_invalid', { question: 'start_date', answer, choices: assumed });
  }
  return day;
}

/** The same month and day, in the year that puts it closest to `around`. */
function nearest(day: number, around: number): number {
  const [date, year] = [new Date(day), new Date(around).getUTCFullYear()];
  return [0, -1, 1, -2, 2]
    .map((step) => Date.UTC(year + step, date.getUTCMonth(), date.getUTCDate()))
    .filter((each) => new Date(each).getUTCDate() === date.getUTCDate())
    .reduce((best, each) => (Math.abs(each - around) < Math.abs(best - around) ? each : best), Infinity);
}
