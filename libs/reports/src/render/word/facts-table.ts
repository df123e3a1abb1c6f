import { type Table, type TableCell, TableRow } from 'docx';
import type { Fact } from '../report-document.js';
import { cell, CELL_PADDING, grid, isShortCell, linesInCell } from './grid.js';
import { cm, TEXT_WIDTH } from './page.js';
import { pairUp } from './pair-up.js';
import { codeColumns, paragraph } from './paragraphs.js';

const LABEL_WIDTH = cm(2.4);
const HALF_VALUE_WIDTH = TEXT_WIDTH / 2 - LABEL_WIDTH;
const FULL_VALUE_WIDTH = TEXT_WIDTH - LABEL_WIDTH;

/** Like a form: two short facts to a row, and a whole row for a long one. */
export function factsTable(facts: Fact[]): Table {
  const rows = pairUp(facts, isNarrow).map(
    (row) =>
      new TableRow({
        cantSplit: row.every(({ value }) => Array.isArray(value) || isShortCell(value, FULL_VALUE_WIDTH)),
        children: row.flatMap((fact) => factCells(fact, row.length === 1)),
      }),
  );
  return grid([LABEL_WIDTH, HALF_VALUE_WIDTH, LABEL_WIDTH, HALF_VALUE_WIDTH], rows);
}

function isNarrow({ value }: Fact): boolean {
  return !Array.isArray(value) && linesInCell(value, HALF_VALUE_WIDTH) <= 1;
}

function factCells({ label, value }: Fact, alone: boolean): TableCell[] {
  const width = alone ? FULL_VALUE_WIDTH : HALF_VALUE_WIDTH;
  const content = Array.isArray(value)
    ? codeColumns(value, width - CELL_PADDING)
    : [paragraph(value, 'TableText')];
  return [
    cell([paragraph(label, 'TableHeading')], LABEL_WIDTH, { shaded: true }),
    cell(content, width, { columnSpan: alone ? 3 : undefined }),
  ];
}
