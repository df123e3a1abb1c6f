import { StampReader } from '../time/stamp.js';
import { cellStamp } from './cell-stamp.js';
import { rolesNamed } from './headings.js';

export interface Row {
  line: number;
  cells: string[];
}

export interface Table {
  title: string | null;
  /** The other rows that come before the header. */
  above: Row[];
  /** Null where the data begins without one. */
  header: string[] | null;
  rows: Row[];
}

/** The rows from `start` up to `end`, as one. */
interface Header {
  cells: string[] | null;
  start: number;
  end: number;
}

/** How far down a header is looked for, and how many rows show what a column holds. */
export const SAMPLE_ROWS = 50;
export const MAX_COLUMNS = 256;

export function isFilled(cell: string | undefined): boolean {
  return Boolean(cell?.trim());
}

/** Finds the header among rows that are not empty. Null if they are no table of messages. */
export function findTable(rows: Row[]): Table | null {
  const head = rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells.slice(0, MAX_COLUMNS));
  const stamps = new StampReader();
  const hasTime = (cells: string[]): boolean =>
    cells.some((cell) => typeof cellStamp(cell, stamps)?.time === 'number');

  const named = namedHeader(head.map((cells) => (hasTime(cells) ? [] : cells)));
  if (named) return splitAt(rows, named);

  const isWide = (cells: string[]): boolean => cells.filter(isFilled).length >= 3;
  const firstData = head.findIndex((cells) => isWide(cells) && hasTime(cells));
  if (firstData < 0) return null;
  const before = head[firstData - 1] ?? [];
  return isWide(before)
    ? splitAt(rows, { cells: before, start: firstData - 1, end: firstData })
    : splitAt(rows, { cells: null, start: firstData, end: firstData });
}

/** The row, or the two rows, that name the most of time, sender and text. */
function namedHeader(head: string[][]): Header | null {
  let best: Header | null = null;
  let most = 1;
  for (const [start, upper] of head.entries()) {
    const lower = head[start + 1] ?? [];
    // Two rows are one header when the lower repeats the upper in another language, or the upper fills its gaps.
    const both = Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) =>
      isFilled(lower[index]) ? (lower[index] ?? '') : (upper[index] ?? ''),
    );
    const [inUpper, inLower, inBoth] = [rolesNamed(upper), rolesNamed(lower), rolesNamed(both)];
    const isPair = inLower > 0 && inBoth >= inUpper && (inUpper > 1 || inBoth > inLower);
    const count = isPair ? inBoth : inUpper;
    if (count > most)
      [best, most] = [{ cells: isPair ? both : upper, start, end: start + (isPair ? 2 : 1) }, count];
  }
  return best;
}

function splitAt(rows: Row[], { cells: header, start, end }: Header): Table {
  const above = rows.slice(0, start);
  // Directly over the header, a cell that starts further right, or is a heading itself, groups some of the columns.
  const groupsColumns = ({ line, cells }: Row): boolean =>
    header !== null &&
    line + 1 === rows[start]?.line &&
    (cells.findIndex(isFilled) > header.findIndex(isFilled) || rolesNamed(cells) > 0);
  const titled = above.find((row) => row.cells.filter(isFilled).length === 1 && !groupsColumns(row));
  return {
    title: titled?.cells.find(isFilled) ?? null,
    above: above.filter((row) => row !== titled),
    header,
    rows: rows.slice(end),
  };
}
