import type { Element, Node } from '@xmldom/xmldom';
import { A4, cm, points } from '#libs/word';
import { ancestorsOf, at, attribute, childrenOf, descendantsOf, is } from '../package/xml.js';
import type { FormStyles } from './form-styles.js';

/** In twips. */
export interface Space {
  width: number;
  height: number;
}

/** Word's own, where a file names none. */
const DEFAULTS = { margin: points(72), cellMargin: points(5.4), columnGap: points(36) };

/** Some programs write a grid of token widths, and leave the real ones to the cells. */
const LEAST_REAL_WIDTH = cm(0.6);

const POINTS_PER_UNIT: Record<string, number> = {
  mm: 72 / 25.4,
  cm: 72 / 2.54,
  in: 72,
  pt: 1,
  pc: 12,
  pi: 12,
};

/** The room for text where a run stands: that of its page, column or cell. */
export function spaceAt(run: Element, styles: FormStyles): Space {
  const page = textArea(sectionOf(run));
  const width = ancestorsOf(run, 'tc').reduceRight(
    (outer, cell) => innerWidth(cell, outer, styles),
    page.width,
  );
  return { width: Math.floor(width), height: page.height };
}

/** A section's properties stand at its end. */
function sectionOf(run: Element): Element | undefined {
  const [body] = ancestorsOf(run, 'body');
  const own = ancestorsOf(run).find((ancestor) => ancestor.parentNode === body);
  for (let block: Node | null | undefined = own; block; block = block.nextSibling) {
    const [section] = is(block, 'sdt')
      ? descendantsOf(block, 'sectPr')
      : childrenOf(childrenOf(block, 'pPr')[0], 'sectPr');
    if (section) return section;
  }
  return at(body, 'sectPr');
}

function textArea(section: Element | undefined): Space {
  const [size, margins, columns] = ['pgSz', 'pgMar', 'cols'].map((name) => at(section, name));
  const margin = (side: string): number => Math.abs(twips(margins, side) ?? DEFAULTS.margin);
  const whole =
    (twips(size, 'w') ?? A4.width) - margin('left') - margin('right') - (twips(margins, 'gutter') ?? 0);
  const count = Math.max(Number(attribute(columns, 'num')) || 1, 1);
  const even = (whole - (count - 1) * (twips(columns, 'space') ?? DEFAULTS.columnGap)) / count;
  return {
    width: Math.min(even, ...childrenOf(columns, 'col').map((column) => twips(column, 'w') ?? even)),
    height: (twips(size, 'h') ?? A4.height) - margin('top') - margin('bottom'),
  };
}

function innerWidth(cell: Element, outer: number, styles: FormStyles): number {
  const [row, table] = [ancestorsOf(cell, 'tr')[0], ancestorsOf(cell, 'tbl')[0]];
  const cells = row
    ? descendantsOf(row, 'tc').filter((other) => ancestorsOf(other, 'tr')[0] === row)
    : [cell];
  const spanOf = (other: Element): number => Number(attribute(at(other, 'tcPr', 'gridSpan'))) || 1;
  const first =
    sum(cells.slice(0, cells.indexOf(cell)).map(spanOf)) +
    (Number(attribute(at(row, 'trPr', 'gridBefore'))) || 0);
  const columns = childrenOf(at(table, 'tblGrid'), 'gridCol').slice(first, first + spanOf(cell));
  const tableWidth = preferredWidth(at(table, 'tblPr', 'tblW'), outer) ?? outer;

  // Word goes by the cell's width and LibreOffice by the grid's; the lesser fits in both.
  const stated = [
    sum(columns.map((column) => twips(column, 'w') ?? 0)),
    preferredWidth(at(cell, 'tcPr', 'tcW'), tableWidth) ?? 0,
  ].filter((width) => width >= LEAST_REAL_WIDTH);
  const width =
    stated.length > 0 ? Math.min(...stated) : (tableWidth * spanOf(cell)) / sum(cells.map(spanOf));

  const margins = [
    at(cell, 'tcPr', 'tcMar'),
    ...styles.ofTable(table).map((level) => at(level, 'tblCellMar')),
  ];
  const margin = (...names: string[]): number =>
    twips(margins.flatMap((level) => childrenOf(level, ...names))[0], 'w') ?? DEFAULTS.cellMargin;
  return width - margin('left', 'start') - margin('right', 'end');
}

function preferredWidth(width: Element | undefined, whole: number): number | undefined {
  const [type = 'dxa', value = ''] = [attribute(width, 'type'), attribute(width, 'w')];
  // A percentage is written with its sign, or in fiftieths.
  const share = parseFloat(value) / (value.endsWith('%') ? 100 : 5000);
  const length = { dxa: twips(width, 'w'), pct: whole * share }[type];
  return length !== undefined && length > 0 ? length : undefined;
}

function twips(element: Element | undefined, name: string): number | undefined {
  const [, number, unit] =
    /^(-?\d{1,6}(?:\.\d+)?)(mm|cm|in|pt|pc|pi)?$/.exec(attribute(element, name) ?? '') ?? [];
  if (number === undefined) return undefined;
  return unit ? points(Number(number) * (POINTS_PER_UNIT[unit] ?? 1)) : Number(number);
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
