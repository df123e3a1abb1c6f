import { ApiError } from '#libs/contracts';
import { checkCellCount } from '../limits.js';
import { phoneMedia } from '../line/vocabulary.js';
import { paced } from '../paced.js';
import type { Questions } from '../questions.js';
import { Transcript } from '../transcript.js';
import { readTable } from './read-table.js';
import { MAX_COLUMNS, type Row } from './table.js';

/** Room for the longest message with every character escaped, several times over. */
const MAX_LINE_LENGTH = 1_000_000;

/** Each line is a row, and each key a column. */
export async function readJsonLines(lines: string[], questions: Questions): Promise<Transcript> {
  const transcript = new Transcript('jsonl', phoneMedia);
  const columns = new Map<string, number>();
  const rows: Row[] = [];
  let cellCount = 0;

  await paced(lines, (line, index) => {
    if (!line.trim()) return;
    const object = jsonObject(line);
    if (!object) {
      transcript.report(index + 1, line, 'bad_json');
      return;
    }
    const cells: string[] = [];
    for (const [key, value] of Object.entries(object)) {
      if (!columns.has(key) && columns.size < MAX_COLUMNS) columns.set(key, columns.size);
      const column = columns.get(key);
      if (column !== undefined) cells[column] = cellOf(value);
    }
    checkCellCount((cellCount += cells.length));
    rows.push({ line: index + 1, cells });
  });
  if (columns.size === 0) throw new ApiError('export_not_a_chat');
  return readTable({ title: null, above: [], header: [...columns.keys()], rows }, transcript, questions);
}

export function jsonObject(line: string): object | null {
  // With the comma that it had as an item of an array.
  const text = line.trim().replace(/,$/, '');
  if (!text.startsWith('{') || !text.endsWith('}') || text.length > MAX_LINE_LENGTH) return null;
  try {
    return JSON.parse(text) as object;
  } catch {
    return null;
  }
}

function cellOf(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  // A sender is often an object.
  return typeof value === 'object' && value && 'name' in value && typeof value.name === 'string'
    ? value.name
    : '';
}
