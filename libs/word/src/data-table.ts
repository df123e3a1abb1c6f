import { type Table, TableRow } from 'docx';
import type { Cell, TableBlock, Wording } from '#libs/report-document';
import { cell, CELL_PADDING, grid, isShortCell, linesInCell } from './grid.js';
import { cm, sum } from './page.js';
import { paragraph } from './paragraphs.js';
import { COLOUR, FONT_SIZE } from './styles.js';
import { dataCell, textOfCell } from './table-cell.js';
import { textWidth } from './text-metrics.js';

const MIN_COLUMN_WIDTH = cm(2.4);
const MIN_TIGHT_COLUMN_WIDTH = cm(1.4);
const MAX_COLUMN_WIDTH = cm(4.4);
const FEW_COLUMNS = 3;
/** A column that fits its text exactly breaks a name or a LOT number in a slightly wider font. */
const SLACK = cm(0.2);
/** Up to about a quarter of a page, a gap below the text is better than a table in two halves. */
const MAX_UNBROKEN_LINES = 10;

export function dataTable(table: TableBlock, tableWidth: number, words: Wording): Table {
  const widths = columnWidths(table, tableWidth);
  const withWidths = <Content>(row: Content[]): { content: Content | ''; width: number }[] =>
    widths.map((width, column) => ({ content: row[column] ?? '', width }));

  const header = new TableRow({
    tableHeader: true,
    cantSplit: true,
    children: withWidths(table.headings).map(({ content, width }) =>
      cell([paragraph(content, 'TableHeading', { keepNext: true })], width, { fill: COLOUR.fill }),
    ),
  });
  const sized = table.rows.map(withWidths);
  const last = sized.length - 1;
  const isShort = sized.length <= MAX_UNBROKEN_LINES && sum(sized.map(linesInRow)) <= MAX_UNBROKEN_LINES;
  const rows = sized.map((cells, index) => {
    const cantSplit = cells.every(({ content, width }) => isShortCell(textOfCell(content), width));
    // Neither the first row nor the last is left alone on a page.
    const keepNext = cantSplit && index < last && (isShort || index === 0 || index === last - 1);
    const children = cells.map(({ content, width }) => dataCell(content, width, keepNext, words));
    return new TableRow({ cantSplit, children });
  });
  return grid(widths, [header, ...rows]);
}

function linesInRow(cells: { content: Cell; width: number }[]): number {
  return Math.max(...cells.map(({ content, width }) => linesInCell(textOfCell(content), width)));
}

/** Each short column is as wide as its text, within limits, and the one of running text takes the rest. */
function columnWidths(
  { headings, rows, textColumn = headings.length - 1 }: TableBlock,
  width: number,
): number[] {
  const isCrowded = headings.length > FEW_COLUMNS;
  const wanted = headings.map((heading, column) => {
    if (column === textColumn) return 0;
    const cells = rows.map((row) => row[column] ?? '');
    const text = [heading, ...cells.map(textOfCell)].join('\n');
    const needed = textWidth(text, FONT_SIZE.table) + CELL_PADDING + (isCrowded ? SLACK : 0);
    const isRoomy = !isCrowded && cells.some((content) => typeof content === 'string');
    return Math.min(Math.max(needed, isRoomy ? MIN_COLUMN_WIDTH : MIN_TIGHT_COLUMN_WIDTH), MAX_COLUMN_WIDTH);
  });
  const textShare = isCrowded ? 0.22 : 0.4;
  const scale = Math.min(1, (width * (1 - textShare)) / sum(wanted));
  const widths = wanted.map((one) => Math.floor(one * scale));
  return widths.with(textColumn, width - sum(widths));
}
