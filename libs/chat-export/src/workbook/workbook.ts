import { posix } from 'node:path';
import type { Archive } from '../archive.js';
import { checkCellCount } from '../limits.js';
import { type Attributes, walkXml } from './walk-xml.js';

export const WORKBOOK_PART = 'xl/workbook.xml';
const MAX_SHEETS = 100;

/** What a cell's number format makes of its number. A count is of digits, to be filled with leading zeros. */
type NumberStyle = 'date' | 'time' | 'percent' | number;

/** What all the sheets of a workbook share. */
export interface Workbook {
  /** Those that are not hidden. */
  sheets: { name: string; part: string }[];
  strings: string[];
  styles: NumberStyle[];
  /** Old Macs count days from 1904. */
  daysAfter1900: number;
}

export async function openWorkbook(archive: Archive): Promise<Workbook> {
  const parts = new Map<string | undefined, string>();
  await walkXml(archive, 'xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Type = '', Target }) => {
      if (!Target) return;
      const part = posix.resolve('/xl', Target).slice(1);
      parts.set(Type.endsWith('/worksheet') ? Id : posix.basename(Type), part);
    },
  });

  const workbook: Workbook = {
    sheets: [],
    strings: await readStrings(archive, parts.get('sharedStrings')),
    styles: await readStyles(archive, parts.get('styles')),
    daysAfter1900: 0,
  };
  await walkXml(archive, WORKBOOK_PART, {
    open: (tag, attributes) => {
      const { name = '', state = 'visible', date1904 } = attributes;
      if (date1904 === '1' || date1904 === 'true') workbook.daysAfter1900 = 1462;
      const part = tag === 'sheet' && state === 'visible' && parts.get(relationId(attributes));
      if (part && workbook.sheets.length < MAX_SHEETS) workbook.sheets.push({ name, part });
    },
  });
  return workbook;
}

function relationId(attributes: Attributes): string | undefined {
  return Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
}

/** Whether a closing tag ends a run of a cell's text, as opposed to the phonetic guide above it. */
export function isTextRun(tag: string, parent: string | undefined): boolean {
  return tag === 't' && parent !== 'rPh';
}

/** Excel writes a control character as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

async function readStrings(archive: Archive, part: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (!part || !archive.has(part)) return strings;
  let runs = '';
  await walkXml(archive, part, {
    close: (tag, text, parent) => {
      if (isTextRun(tag, parent)) runs += text;
      if (tag !== 'si') return;
      checkCellCount(strings.push(unescapeText(runs)));
      runs = '';
    },
  });
  return strings;
}

async function readStyles(archive: Archive, part: string | undefined): Promise<NumberStyle[]> {
  const styles: NumberStyle[] = [];
  if (!part || !archive.has(part)) return styles;
  const custom = new Map<number, NumberStyle>();
  await walkXml(archive, part, {
    open: (tag, { numFmtId, formatCode = '' }, parent) => {
      const id = Number(numFmtId);
      if (parent === 'numFmts') custom.set(id, customStyle(formatCode.slice(0, 255)));
      if (tag === 'xf' && parent === 'cellXfs')
        checkCellCount(styles.push(custom.get(id) ?? builtInStyle(id)));
    },
  });
  return styles;
}

function customStyle(code: string): NumberStyle {
  if (/^0+$/.test(code)) return code.length;
  const symbols = code.replace(/"[^"]*"|\\.|\[[^\]]{2,}\]|General|E[+-]/gi, '');
  if (symbols.includes('%')) return 'percent';
  if (/[hs]/i.test(symbols)) return 'time';
  return /[ymde]/i.test(symbols) ? 'date' : 0;
}

/** ECMA-376, 18.8.30. Those from 27 on are East Asian, and include Minguo dates. */
function builtInStyle(id: number): NumberStyle {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (within(9, 10)) return 'percent';
  if (within(18, 22) || within(32, 35) || within(45, 47) || within(55, 56)) return 'time';
  return within(14, 17) || within(27, 36) || within(50, 58) ? 'date' : 0;
}
