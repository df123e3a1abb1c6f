import {
  type ITableOptions,
  type Paragraph,
  ShadingType,
  Table,
  TableCell,
  TableLayoutType,
  type TableRow,
  WidthType,
} from 'docx';
import { cm, points, sum } from './page.js';
import { FONT_SIZE, HAIRLINE } from './styles.js';
import { wrappedLineCount } from './text-metrics.js';

const SIDE_PADDING = cm(0.2);

/** What a cell's width loses to its padding. */
export const CELL_PADDING = 2 * SIDE_PADDING;

/** Word cuts off an unsplittable row that outgrows the page, and a tall one leaves a gap when it moves. */
const MAX_UNSPLIT_LINES = 10;

const RULED = {
  top: HAIRLINE,
  bottom: HAIRLINE,
  left: HAIRLINE,
  right: HAIRLINE,
  insideHorizontal: HAIRLINE,
  insideVertical: HAIRLINE,
};

/** Word goes by the cells' widths and LibreOffice by the grid's, so both are given, in twips. */
export function grid(
  columnWidths: number[],
  rows: TableRow[],
  borders: ITableOptions['borders'] = RULED,
): Table {
  return new Table({
    layout: TableLayoutType.FIXED,
    width: { size: sum(columnWidths), type: WidthType.DXA },
    margins: { top: points(2), bottom: points(3), left: SIDE_PADDING, right: SIDE_PADDING },
    columnWidths,
    borders,
    rows,
  });
}

export function cell(
  children: Paragraph[],
  width: number,
  { fill, columnSpan }: { fill?: string; columnSpan?: number } = {},
): TableCell {
  return new TableCell({
    children,
    columnSpan,
    width: { size: width, type: WidthType.DXA },
    shading: fill === undefined ? undefined : { type: ShadingType.CLEAR, fill },
  });
}

export function linesInCell(text: string, width: number): number {
  return wrappedLineCount(text, FONT_SIZE.table, width - CELL_PADDING);
}

export function isShortCell(text: string, width: number): boolean {
  return linesInCell(text, width) <= MAX_UNSPLIT_LINES;
}
