import { ApiError } from '#libs/contracts';
import { paced } from '../paced.js';
import type { Questions } from '../questions.js';
import { offsetOf, type Stamp, StampReader } from '../time/stamp.js';
import type { WrittenDate } from '../time/written-date.js';
import type { Transcript } from '../transcript.js';
import { cellStamp } from './cell-stamp.js';
import { chooseColumns } from './columns.js';
import { isFilled, type Row, type Table } from './table.js';

/** Fills the transcript from a table, whichever kind of file held it. */
export async function readTable(
  table: Table,
  transcript: Transcript,
  questions: Questions,
): Promise<Transcript> {
  if (table.rows.length === 0) throw new ApiError('export_empty');
  const columns = chooseColumns(table, questions);
  const sourceOf = ({ cells }: Row): string => cells.filter(isFilled).join(' | ');

  transcript.title = table.title;
  for (const row of table.above) transcript.report(row.line, sourceOf(row), 'not_a_message');

  const stamps = new StampReader();
  const offset = offsetIn(columns.time.name);
  // Only in delimited text can a stray separator push a text out of its column.
  const width = ['csv', 'tsv'].includes(transcript.format) ? table.header?.length : undefined;
  /** From a row that holds only a date, for the next message. */
  let announced: WrittenDate | null = null;

  const stampIn = (cells: string[]): Stamp | null => {
    const stamp = cellStamp(cells[columns.time.index] ?? '', stamps);
    const day = cells[columns.date?.index ?? -1] ?? '';
    const date = isFilled(day) ? cellStamp(day, stamps)?.date : announced;
    if (!stamp || (isFilled(day) && !date)) return null;
    return { date: stamp.date ?? date ?? null, time: stamp.time, offset: stamp.offset ?? offset };
  };

  await paced(table.rows, (row) => {
    const { line, cells } = row;
    const [only = '', second] = cells.filter(isFilled);
    const date = second === undefined ? stamps.date(only) : null;
    if (date) {
      announced = date;
    } else if (width !== undefined && cells.slice(width).some(isFilled)) {
      transcript.report(line, sourceOf(row), 'extra_cells');
    } else {
      const [sender = '', text = ''] = [cells[columns.sender.index], cells[columns.text.index]];
      const stamp = stampIn(cells);
      transcript.add({ line, source: sourceOf(row), stamp, sender, text });
      if (stamp) announced = null;
    }
  });
  return transcript;
}

/** Of a heading such as `時間（UTC＋8）`, whatever its width and spacing. */
function offsetIn(heading: string): number | undefined {
  const plain = heading.normalize('NFKC').replace(/\s/g, '').replace(/[−–]/g, '-');
  const zone = /(?:UTC|GMT)(?:[+-][\d:]+)?/i.exec(plain)?.[0];
  return zone === undefined ? undefined : (offsetOf(zone) ?? undefined);
}
