import type { Archive } from '../archive.js';
import { checkCellCount } from '../limits.js';
import { paced } from '../paced.js';
import { serialAsText } from '../table/cell-stamp.js';
import { isFilled, MAX_COLUMNS, type Row } from '../table/table.js';
import { type Attributes, walkXml } from './walk-xml.js';
import { isTextRun, unescapeText, type Workbook } from './workbook.js';

/** The rows that hold something, each cell as text. `cellsBefore` counts those of the other sheets. */
export async function readSheet(
  archive: Archive,
  part: string,
  workbook: Workbook,
  cellsBefore: number,
): Promise<{ rows: Row[]; cellCount: number }> {
  const rows: Row[] = [];
  /** For the top cell of each block that is merged downwards, by its row: its column and the block's last row. */
  const merges = new Map<number, [column: number, lastLine: number][]>();
  let row: Row = { line: 0, cells: [] };
  let cell: Attributes = {};
  let [column, value, cellCount] = [-1, '', cellsBefore];

  await walkXml(archive, part, {
    open: (tag, attributes) => {
      if (tag === 'row') {
        row = { line: positionOf(attributes.r).line ?? row.line + 1, cells: [] };
        column = -1;
      } else if (tag === 'c') {
        [cell, value, column] = [attributes, '', positionOf(attributes.r).column ?? column + 1];
      } else if (tag === 'mergeCell') {
        const [top, bottom] = (attributes.ref ?? '').split(':').map(positionOf);
        if (top?.line === undefined || top.column === undefined || !bottom?.line) return;
        const blocks = merges.get(top.line) ?? [];
        if (blocks.length < MAX_COLUMNS) merges.set(top.line, [...blocks, [top.column, bottom.line]]);
      }
    },
    close: (tag, text, parent) => {
      if (tag === 'v' || isTextRun(tag, parent)) value += text;
      else if (tag === 'c' && value && column < MAX_COLUMNS) row.cells[column] = shown(value, cell, workbook);
      else if (tag === 'row' && row.cells.some(isFilled)) {
        checkCellCount((cellCount += row.cells.length));
        rows.push({ line: row.line, cells: Array.from(row.cells, (each: string | undefined) => each ?? '') });
      }
    },
  });

  // A date or a name that is merged over several rows belongs to each of them.
  const spanning = new Map<number, { value: string; lastLine: number }>();
  await paced(rows, ({ line, cells }) => {
    for (const [index, block] of spanning) {
      if (line > block.lastLine) spanning.delete(index);
      else cells[index] = block.value;
    }
    for (const [index, lastLine] of merges.get(line) ?? []) {
      if (index < cells.length) spanning.set(index, { value: cells[index] ?? '', lastLine });
    }
  });
  return { rows, cellCount };
}

/** Of `C12`, or of `12`. */
function positionOf(reference = ''): { column?: number; line?: number } {
  const [, letters, digits] = /^([A-Z]{0,3})(\d{1,7})$/.exec(reference) ?? [];
  const column = Array.from(letters ?? '').reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { column: letters ? column - 1 : undefined, line: digits ? Number(digits) : undefined };
}

function shown(value: string, { t: type = 'n', s: style = '0' }: Attributes, workbook: Workbook): string {
  if (type === 's') return workbook.strings[Number(value)] ?? '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return unescapeText(value);

  const format = workbook.styles[Number(style)] ?? 0;
  if (typeof format === 'number') return digitsOf(number).padStart(format, '0');
  if (format === 'percent') return `${digitsOf(number * 100)}%`;
  return serialAsText(number < 1 ? number : number + workbook.daysAfter1900, format === 'time');
}

/** Excel shows 15 digits, and stores 0.3 as 0.30000000000000004. */
function digitsOf(number: number): string {
  return String(Number(number.toPrecision(15)));
}
