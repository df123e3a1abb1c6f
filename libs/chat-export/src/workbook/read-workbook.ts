import { ApiError } from '#libs/contracts';
import type { Archive } from '../archive.js';
import { phoneMedia } from '../line/vocabulary.js';
import type { Questions } from '../questions.js';
import { rolesNamed } from '../table/headings.js';
import { readTable } from '../table/read-table.js';
import { findTable, type Table } from '../table/table.js';
import { excerpt } from '../text/clean-text.js';
import { Transcript } from '../transcript.js';
import { readSheet } from './read-sheet.js';
import { openWorkbook } from './workbook.js';

export async function readWorkbook(archive: Archive, questions: Questions): Promise<Transcript> {
  const workbook = await openWorkbook(archive);
  const tables = new Map<string, Table>();
  let cells = 0;
  for (const { name, part } of workbook.sheets) {
    const { rows, cellCount } = await readSheet(archive, part, workbook, cells);
    const table = findTable(rows);
    if (table?.rows.length === 0) continue;
    cells = cellCount;
    if (table) tables.set(excerpt(name, 100), table);
  }

  const named = ({ header }: Table): number => rolesNamed(header ?? []);
  const most = Math.max(...[...tables.values()].map(named));
  const [best, ...others] = [...tables]
    .filter(([, table]) => named(table) === most)
    .map(([value, { rows }]) => ({ value, example: excerpt(rows[0]?.cells.join(' ').trim() ?? '', 80) }));
  const table =
    best && tables.get(questions.choose('sheet', [best, ...others], { allowed: [...tables.keys()] }));
  if (!table) throw new ApiError(cells === 0 ? 'export_empty' : 'export_not_a_chat');
  return readTable(table, new Transcript('xlsx', phoneMedia), questions);
}
