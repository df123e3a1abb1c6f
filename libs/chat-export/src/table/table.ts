import { StampReader } from '../time/stamp.js';
import { cellStamp } from './cell-stamp.js';
import { rolesNamed } from './headings.js';

export interface Row {
  line: number;
  cells: string[];
}

export interface Table {
  above: Row[];
  /** Null where the data begins without one. */
  header: string[] | null;
  rows: Row[];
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
  const named = head.map((cells) => (hasTime(cells) ? 0 : rolesNamed(cells)));
  const split = (headerAt: number): Table => ({
    above: rows.slice(0, headerAt),
    header: head[headerAt] ?? null,
    rows: rows.slice(headerAt + 1),
  });
  const most = Math.max(...named);
  if (most >= 2) return split(named.indexOf(most));

  const isWide = (cells: string[] = []): boolean => cells.filter(isFilled).length >= 3;
  const firstData = head.findIndex((cells) => isWide(cells) && hasTime(cells));
  if (firstData < 0) return null;
  if (isWide(head[firstData - 1])) return split(firstData - 1);
  return { above: rows.slice(0, firstData), header: null, rows: rows.slice(firstData) };
}
