import { ApiError } from '#libs/contracts';
import type { Questions } from '../questions.js';
import { cleanName, excerpt } from '../text/clean-text.js';
import { type Stamp, StampReader } from '../time/stamp.js';
import { cellStamp } from './cell-stamp.js';
import { type Role, roleOf } from './headings.js';
import { isFilled, MAX_COLUMNS, SAMPLE_ROWS, type Table } from './table.js';

interface Column {
  index: number;
  /** Its heading, or its number where it has none of its own. */
  name: string;
  role: Role | undefined;
  samples: string[];
}

export interface Columns {
  time: Column;
  /** Where the day has a column of its own. */
  date: Column | undefined;
  sender: Column;
  text: Column;
}

/** A heading that names its column settles it. Where none does, or several do, the user is asked. */
export function chooseColumns(table: Table, questions: Questions): Columns {
  const all = columnsOf(table);
  const stamps = new StampReader();
  const mostly = (column: Column, test: (stamp: Stamp | null) => unknown): boolean =>
    column.samples.filter((cell) => test(cellStamp(cell, stamps))).length > column.samples.length / 2;
  const holdsTimes = (column: Column): boolean => mostly(column, (stamp) => typeof stamp?.time === 'number');

  const taken = new Set<Column | undefined>();
  const choose = (role: Exclude<Role, 'date'>, named: Column[], unnamed: Column[]): Column => {
    const free = (columns: Column[]): Column[] => columns.filter((column) => !taken.has(column));
    const id = `${role}_column` as const;
    const [best, ...others] = free(named).length > 0 ? free(named) : free(unnamed);
    const answered = free(all).find(({ name }) => name === questions.answers[id]);
    const first = best ?? answered;
    if (!first)
      throw new ApiError(`export_no_${id}`, { columns: excerpt(all.map(({ name }) => name).join(', ')) });

    const option = ({ name, samples }: Column): { value: string; example: string } => ({
      value: name,
      example: excerpt(samples[0] ?? '', 60),
    });
    const name = questions.choose(id, [option(first), ...others.map(option)], {
      allowed: free(all).map((column) => column.name),
      // The only column left is still a guess, where its heading says something else.
      confirm: role !== 'time' && table.header !== null && !named.includes(first),
    });
    const chosen = all.find((column) => column.name === name) ?? first;
    taken.add(chosen);
    return chosen;
  };
  const headed = (role: Role): Column[] => all.filter((column) => column.role === role);

  const timeHeaded = headed('time').length > 0 ? headed('time') : headed('date');
  const timed = all.filter((column) => column.role !== 'text' && holdsTimes(column));
  const usable = timeHeaded.filter(holdsTimes);
  const time = choose('time', usable.length > 0 || timed.length > 0 ? usable : timeHeaded, timed);

  const dated = all.filter((column) => column !== time && mostly(column, (stamp) => stamp?.date));
  const date = mostly(time, (stamp) => stamp?.date)
    ? undefined
    : (headed('date').find((column) => column !== time) ??
      dated.find(({ index }) => Math.abs(index - time.index) === 1));
  taken.add(date);

  const worded = all
    .filter((column) => !column.role && !timed.includes(column))
    .filter(({ samples }) => samples.some((cell) => /\p{L}/u.test(cell)));
  const sender = choose(
    'sender',
    headed('sender'),
    worded.toSorted((a, b) => variety(a) - variety(b)),
  );
  const text = choose(
    'text',
    headed('text'),
    worded.toSorted((a, b) => variety(b) - variety(a)),
  );
  return { time, date, sender, text };
}

function columnsOf({ header, rows }: Table): Column[] {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const width = header?.length ?? Math.min(Math.max(...sample.map(({ cells }) => cells.length)), MAX_COLUMNS);
  const headings = Array.from({ length: width }, (_, index) =>
    cleanName(excerpt(header?.[index] ?? '', 100)),
  );
  return headings.map((heading, index) => ({
    index,
    name: heading && headings.indexOf(heading) === index ? heading : `${heading}#${index + 1}`,
    role: roleOf(heading),
    samples: sample.map(({ cells }) => cells[index] ?? '').filter(isFilled),
  }));
}

/** Names are short and repeat; texts are neither. */
function variety({ samples }: Column): number {
  return [...new Set(samples)].reduce((sum, cell) => sum + cell.length, 0);
}
