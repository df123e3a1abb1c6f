import { type Table, TableRow } from 'docx';
import type { TableBlock } from '../report-document.js';
import { cell, CELL_PADDING, grid, isShortCell } from './grid.js';
import { cm, TEXT_WIDTH } from './page.js';
import { paragraph } from './paragraphs.js';
import { FONT_SIZE } from './styles.js';
import { textWidth } from './text-metrics.js';

const MIN_COLUMN_WIDTH = cm(2.4);
const MAX_COLUMN_WIDTH = cm(4.4);

export function dataTable(table: TableBlock): Table {
  const widths = columnWidths(table);
  const withWidths = (row: string[]): { text: string; width: number }[] =>
    widths.map((width, column) => ({ text: row[column] ?? '', width }));

  const header = new TableRow({
    tableHeader: true,
    cantSplit: true,
    children: withWidths(table.headings).map(({ text, width }) =>
      cell([paragraph(text, 'TableHeading', { keepNext: true })], width, { shaded: true }),
    ),
  });
  const rows = table.rows.map(withWidths).map((cells, index) => {
    const cantSplit = cells.every(({ text, width }) => isShortCell(text, width));
    // Neither the first row nor the last is left alone on a page.
    const keepNext = cantSplit && table.rows.length > 1 && (index === 0 || index === table.rows.length - 2);
    const children = cells.map(({ text, width }) =>
      cell([paragraph(text, 'TableText', { keepNext })], width),
    );
    return new TableRow({ cantSplit, children });
  });
  return grid(widths, [header, ...rows]);
}

/** Each leading column is as wide as its text, within limits, and the last takes the rest. */
function columnWidths({ headings, rows }: TableBlock): number[] {
  const leading = headings.slice(0, -1).map((heading, column) => {
    const text = [heading, ...rows.map((row) => row[column])].join('\n');
    const needed = textWidth(text, FONT_SIZE.table) + CELL_PADDING;
    return Math.min(Math.max(needed, MIN_COLUMN_WIDTH), MAX_COLUMN_WIDTH);
  });
  return [...leading, leading.reduce((rest, width) => rest - width, TEXT_WIDTH)];
}
