import { ApiError } from '#libs/contracts';
import { dateLine, DESKTOP_START, PHONE_START } from './line/outline.js';
import { readLineDesktop } from './line/read-desktop.js';
import { readLinePhone } from './line/read-phone.js';
import { SAVED_ON, titleIn } from './line/vocabulary.js';
import { paced } from './paced.js';
import type { Questions } from './questions.js';
import { rolesNamed } from './table/headings.js';
import { DELIMITERS, readDelimited } from './table/read-delimited.js';
import { jsonObject, readJsonLines } from './table/read-json-lines.js';
import { findTable, MAX_COLUMNS, SAMPLE_ROWS } from './table/table.js';
import { StampReader } from './time/stamp.js';
import type { Transcript } from './transcript.js';
import { readWhatsApp, whatsAppStart } from './whatsapp/read-whatsapp.js';

const HEAD_LINES = 200;
const HEAD_LINE_LENGTH = 2000;

/** Tells the format from the content. The first line that gives one away decides: later ones may be quoted text. */
export async function readText(lines: string[], questions: Questions): Promise<Transcript> {
  const filled: string[] = [];
  await paced(lines, (line) => {
    if (filled.length < HEAD_LINES && line.trim()) filled.push(line);
  });
  if (filled.length === 0) throw new ApiError('export_empty');
  const head = filled.map((line) => line.slice(0, HEAD_LINE_LENGTH));
  const stamps = new StampReader();

  for (const [index, line] of head.entries()) {
    const next = head[index + 1] ?? '';
    if (jsonObject(filled[index] ?? '')) return readJsonLines(lines, questions);
    if (whatsAppStart(line, stamps)) return readWhatsApp(lines);
    if (titleIn(line) && SAVED_ON.test(next)) return readLinePhone(lines);
    if (dateLine(line) && PHONE_START.test(next)) return readLinePhone(lines);
    if (dateLine(line) && DESKTOP_START.test(next)) return readLineDesktop(lines, questions);
    const delimiter = DELIMITERS.find((each) => rolesNamed(roughCells(line, each)) >= 2);
    if (delimiter) return readDelimited(lines, delimiter, questions);
  }

  // What is left has lost its date lines, or has no header that we know.
  const mostStartWith = (start: RegExp): boolean =>
    head.filter((line) => start.test(line)).length > head.length / 2;
  if (mostStartWith(PHONE_START)) return readLinePhone(lines);
  const rows = head.slice(0, SAMPLE_ROWS);
  const delimiter = DELIMITERS.find((each) =>
    findTable(rows.map((line, index) => ({ line: index, cells: roughCells(line, each) }))),
  );
  if (delimiter) return readDelimited(lines, delimiter, questions);
  if (head.length > 1 && mostStartWith(DESKTOP_START)) return readLineDesktop(lines, questions);
  throw new ApiError('export_not_a_chat');
}

function roughCells(line: string, delimiter: string): string[] {
  return line.replaceAll('"', '').split(delimiter, MAX_COLUMNS);
}
