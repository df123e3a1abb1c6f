import { type Table, TableRow } from 'docx';
import type { TableBlock } from '../report-document.js';
import type { Wording } from '../wording.js';
import { cell, CELL_PADDING, grid, isShortCell } from './grid.js';
import { cm, TEXT_WIDTH } from './page.js';
import { paragraph } from './paragraphs.js';
import { COLOUR, FONT_SIZE } from './styles.js';
import { dataCell, textOfCell } from './table-cell.js';
import { textWidth } from './text-metrics.js';

const MIN_COLUMN_WIDTH = cm(2.4);
const MIN_NUMBER_COLUMN_WIDTH = cm(1.4);
const MAX_COLUMN_WIDTH = cm(4.4);

export function dataTable(table: TableBlock, words: Wording): Table {
  const widths = columnWidths(table);
  const withWidths = <Content>(row: Content[]): { content: Content | ''; width: number }[] =>
    widths.map((width, column) => ({ content: row[column] ?? '', width }));

  const header = new TableRow({
    tableHeader: true,
    cantSplit: true,
    children: withWidths(table.headings).map(({ content, width }) =>
      cell([paragraph(content, 'TableHeading', { keepNext: true })], width, { fill: COLOUR.fill }),
    ),
  });
  const rows = table.rows.map(withWidths).map((cells, index) => {
    const cantSplit = cells.every(({ content, width }) => isShortCell(textOfCell(content), width));
    // Neither the first row nor the last is left alone on a page.
    const keepNext = cantSplit && table.rows.length > 1 && (index === 0 || index === table.rows.length - 2);
    const children = cells.map(({ content, width }) => dataCell(content, width, keepNext, words));
    return new TableRow({ cantSplit, children });
  });
  return grid(widths, [header, ...rows]);
}

/** Each leading column is as wide as its text, within limits, and the last takes the rest. */
function columnWidths({ headings, rows }: TableBlock): number[] {
  const leading = headings.slice(0, -1).map((heading, column) => {
    const cells = rows.map((row) => row[column] ?? '');
    const text = [heading, ...cells.map(textOfCell)].join('\n');
    const needed = textWidth(text, FONT_SIZE.table) + CELL_PADDING;
    const least = cells.some((content) => typeof content === 'string')
      ? MIN_COLUMN_WIDTH
      : MIN_NUMBER_COLUMN_WIDTH;
    return Math.min(Math.max(needed, least), MAX_COLUMN_WIDTH);
  });
  return [...leading, leading.reduce((rest, width) => rest - width, TEXT_WIDTH)];
}
