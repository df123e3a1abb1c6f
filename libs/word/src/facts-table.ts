import { type Table, type TableCell, TableRow } from 'docx';
import type { Fact } from '#libs/report-document';
import { cell, CELL_PADDING, grid, isShortCell, linesInCell } from './grid.js';
import { cm } from './page.js';
import { pairUp } from './pair-up.js';
import { codeColumns, paragraph } from './paragraphs.js';
import { COLOUR, FONT_SIZE } from './styles.js';
import { textWidth } from './text-metrics.js';

const LABEL_WIDTH = { min: cm(2.4), max: cm(3.2) };
const MAX_LABEL_SHARE = 0.4;
const MIN_WIDTH_FOR_PAIRS = cm(12);

/** Like a form: two short facts to a row, and a whole row for a long one. */
export function factsTable(facts: Fact[], width: number): Table {
  const needed = textWidth(facts.map(({ label }) => label).join('\n'), FONT_SIZE.table) + CELL_PADDING;
  const labelWidth = Math.min(
    Math.max(needed, LABEL_WIDTH.min),
    LABEL_WIDTH.max,
    Math.floor(width * MAX_LABEL_SHARE),
  );
  const [halfWidth, fullWidth] = [Math.floor(width / 2) - labelWidth, width - labelWidth];
  const hasPairs = width >= MIN_WIDTH_FOR_PAIRS;
  const isNarrow = ({ value }: Fact): boolean =>
    hasPairs && !Array.isArray(value) && linesInCell(value, halfWidth) <= 1;

  const rows = pairUp(facts, isNarrow).map(
    (row) =>
      new TableRow({
        cantSplit: row.every(({ value }) => Array.isArray(value) || isShortCell(value, fullWidth)),
        children: row.flatMap(({ label, value }) => [
          cell([paragraph(label, 'TableHeading')], labelWidth, { fill: COLOUR.fill }),
          row.length === 1
            ? valueCell(value, fullWidth, hasPairs ? 3 : undefined)
            : valueCell(value, halfWidth),
        ]),
      }),
  );
  return grid(hasPairs ? [labelWidth, halfWidth, labelWidth, halfWidth] : [labelWidth, fullWidth], rows);
}

function valueCell(value: Fact['value'], width: number, columnSpan?: number): TableCell {
  const content = Array.isArray(value)
    ? codeColumns(value, width - CELL_PADDING)
    : [paragraph(value, 'TableText')];
  return cell(content, width, { columnSpan });
}
