import { type DateOrder, dateOrderSchema } from '#libs/contracts';
import { paced } from '../paced.js';
import type { Option, Questions } from '../questions.js';
import type { WrittenDate } from './written-date.js';

interface Reading {
  order: DateOrder;
  /** Of each date, in the file's order. */
  days: (number | undefined)[];
  valid: number;
  years: number;
  /** The time from each date to the next, added up. */
  distance: number;
}

/** Settles the order by the whole file: one `13/04` decides every `03/04`. What stays possible is asked. */
export async function chooseDateOrder(dates: WrittenDate[], questions: Questions): Promise<DateOrder> {
  const readings: Reading[] = [];
  for (const order of dateOrderSchema.options) readings.push(await readAs(order, dates));

  const mostValid = Math.max(...readings.map(({ valid }) => valid));
  const possible = readings.filter(({ valid }) => valid === mostValid);
  // Taken year first, `13/04/25` and `14/04/25` are a year apart.
  const fewestYears = Math.min(...possible.map(({ years }) => years));
  const [best, ...others] = possible
    .filter(({ years }) => years === fewestYears)
    .filter((reading, index, all) =>
      all.slice(0, index).every((other) => firstDifference(reading, other) >= 0),
    )
    .sort((a, b) => a.distance - b.distance);
  if (!best) return 'year_first';

  const telling = others[0] ? firstDifference(best, others[0]) : 0;
  const option = ({ order, days }: Reading): Option<DateOrder> => {
    const day = days[telling];
    const example = day === undefined ? '—' : new Date(day).toISOString();
    return { value: order, example: example.slice(dates[telling]?.hasYear || !day ? 0 : 5, 10) };
  };
  return questions.choose('date_order', [option(best), ...others.map(option)], {
    allowed: readings.filter(({ valid }) => valid > 0 || mostValid === 0).map(({ order }) => order),
    sample: dates[telling]?.text,
  });
}

async function readAs(order: DateOrder, dates: WrittenDate[]): Promise<Reading> {
  const reading: Reading = { order, days: [], valid: 0, years: 0, distance: 0 };
  const years = new Set<number>();
  let previous: number | undefined;
  await paced(dates, ({ readings: { [order]: day } }) => {
    reading.days.push(day);
    if (day === undefined) return;
    reading.valid++;
    reading.years = years.add(new Date(day).getUTCFullYear()).size;
    reading.distance += Math.abs(day - (previous ?? day));
    previous = day;
  });
  return reading;
}

function firstDifference(a: Reading, b: Reading): number {
  return a.days.findIndex((day, index) => day !== b.days[index]);
}
