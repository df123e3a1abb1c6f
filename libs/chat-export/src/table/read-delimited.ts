import { finished } from 'node:stream/promises';
import { CsvError, type Options, parse } from 'csv-parse';
import { ApiError } from '#libs/contracts';
import { checkCandidateCount, checkCellCount } from '../limits.js';
import { phoneMedia } from '../line/vocabulary.js';
import { chunksOf, paced } from '../paced.js';
import type { Questions } from '../questions.js';
import { Transcript } from '../transcript.js';
import { readTable } from './read-table.js';
import { findTable, isFilled, MAX_COLUMNS, type Row, SAMPLE_ROWS } from './table.js';

export const DELIMITERS = ['\t', ',', ';', '|'];
/** Excel's way of naming the delimiter, on the first line. */
const DELIMITER_HINT = /^"?sep=.?"?$/i;

export async function readDelimited(
  lines: string[],
  delimiter: string,
  questions: Questions,
): Promise<Transcript> {
  const rows = await rowsOf(lines, delimiter);
  const table = findTable(DELIMITER_HINT.test(lines[0] ?? '') ? rows.filter(({ line }) => line > 1) : rows);
  if (!table) throw new ApiError('export_not_a_chat');
  return readTable(table, new Transcript(delimiter === '\t' ? 'tsv' : 'csv', phoneMedia), questions);
}

/** By the rules of CSV if the file keeps them, and otherwise as leniently as is safe. */
async function rowsOf(lines: string[], delimiter: string): Promise<Row[]> {
  const strict = await parseRows(lines, { delimiter });
  if (strict.brokenAt === null) return strict.rows;

  const lenient = await parseRows(lines, { delimiter, relax_quotes: true });
  const swallowsRows = (cell: string): boolean =>
    cell.startsWith('"') &&
    cell.includes('\n') &&
    cell.slice(cell.indexOf('\n')).split(delimiter, 3).length === 3;
  const line = lenient.rows.find(({ cells }) => cells.some(swallowsRows))?.line ?? lenient.brokenAt;
  if (line === null) return lenient.rows;
  // Many programs write TSV without quoting, and then a quotation mark is only text.
  if (delimiter === '\t') return (await parseRows(lines, { delimiter, quote: false })).rows;
  throw new ApiError('export_broken_quote', { line });
}

async function parseRows(
  lines: string[],
  options: Options & { delimiter: string },
): Promise<{ rows: Row[]; brokenAt: number | null }> {
  const rows: Row[] = [];
  let [lastLine, cellCount] = [0, 0];
  const parser = parse({
    ...options,
    record_delimiter: '\n',
    relax_column_count: true,
    skip_empty_lines: true,
    ltrim: true,
    on_record: (cells: string[], context) => {
      lastLine = context.lines - 1;
      const line = cells.reduce((first, cell) => first - occurrences('\n', cell), lastLine);
      if (cells.some(isFilled)) rows.push({ line, cells });
      return null;
    },
  });
  const isWhole = finished(parser.resume()).then(
    () => true,
    (error: unknown) => {
      if (error instanceof CsvError) return false;
      throw error;
    },
  );

  // The parser builds an error for each row that is not as wide as the first, and a title would make that all of them.
  const width = usualWidth(lines, options.delimiter);
  parser.write(`${options.delimiter.repeat(width - 1)}\n`);
  await paced(piecesOf(lines), (piece) => {
    checkCellCount((cellCount += occurrences(options.delimiter, piece)));
    checkCandidateCount(rows.length);
    if (!parser.errored) parser.write(piece);
  });
  parser.end();
  if (await isWhole) return { rows, brokenAt: null };
  return { rows, brokenAt: lines.findIndex((line, index) => index >= lastLine && isFilled(line)) + 1 };
}

function usualWidth(lines: string[], delimiter: string): number {
  const widths = lines.slice(0, SAMPLE_ROWS).map((line) => line.split(delimiter, MAX_COLUMNS).length);
  return widths.sort((a, b) => a - b)[Math.floor(widths.length / 2)] ?? 1;
}

function* piecesOf(lines: string[]): Generator<Buffer> {
  const step = 100;
  for (let start = 0; start < lines.length; start += step) {
    yield* chunksOf(Buffer.from(`${lines.slice(start, start + step).join('\n')}\n`), 8 * 1024);
  }
}

function occurrences(part: string, whole: string | Buffer): number {
  let count = 0;
  for (let at = whole.indexOf(part); at >= 0; at = whole.indexOf(part, at + 1)) count++;
  return count;
}
