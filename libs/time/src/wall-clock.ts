export const DAY_MS = 86_400_000;
const OFFSET = /([+−-])(\d\d):(\d\d)(?::(\d\d))?$/;

/**
 * Turns what a zone's clocks showed into instants. A clock reading is given in milliseconds, as `Date.UTC` gives it.
 * Asking `Intl` is slow, so an instance remembers each day's offset: keep one for a run of conversions.
 */
export class WallClock {
  private readonly formatter: Intl.DateTimeFormat;
  private readonly offsetsByDay = new Map<number, number>();

  constructor(timeZone: string) {
    this.formatter = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  }

  /**
   * A reading that the clocks skipped moves forward with them. One that they showed twice is the first of the two,
   * unless that lies before `notBefore`.
   */
  instantOf(reading: number, notBefore = -Infinity): number {
    const day = Math.floor(reading / DAY_MS);
    const [before, after] = [this.offsetOn(day - 1), this.offsetOn(day + 2)];
    if (before === after) return reading - before;

    const instants = [before, after]
      .filter((offset) => this.offsetAt(reading - offset) === offset)
      .map((offset) => reading - offset);
    return instants.find((instant) => instant >= notBefore) ?? instants[0] ?? reading - before;
  }

  private offsetOn(day: number): number {
    const offset = this.offsetsByDay.get(day) ?? this.offsetAt(day * DAY_MS);
    this.offsetsByDay.set(day, offset);
    return offset;
  }

  private offsetAt(instant: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(this.formatter.format(instant)) ?? [];
    return (sign === '+' ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
  }
}

/** The first instant of a `YYYY-MM-DD` in a zone, and the first one after it. */
export function dayIn(day: string, timeZone: string): { start: Date; end: Date } {
  const clock = new WallClock(timeZone);
  const midnight = Date.parse(day);
  return { start: new Date(clock.instantOf(midnight)), end: new Date(clock.instantOf(midnight + DAY_MS)) };
}
