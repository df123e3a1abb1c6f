import { stringify } from 'csv-stringify/sync';
import { strToU8, zipSync } from 'fflate';
import { clockWords, type Wording } from './clock-words.js';
import { asRead, type Said } from './conversation.js';
import type { Layout } from './write-chats.js';

function delimited(delimiter: string, top: string[][], ...stamp: Wording[]): Layout {
  const write = (conversation: Said[]) => {
    const rows = conversation.map(({ clock, sender, text }) => [
      ...stamp.map((wording) => wording(clockWords(clock))),
      sender,
      text,
    ]);
    return stringify([...top, ...rows], { delimiter });
  };
  return { format: delimiter === '\t' ? 'tsv' : 'csv', write };
}

function jsonLines(object: (said: Said) => object): Layout {
  return { format: 'jsonl', write: (all) => all.map((said) => `${JSON.stringify(object(said))}\n`).join('') };
}

export const TABLE_LAYOUTS = {
  CSV: delimited(',', [['Time', 'Speaker', 'Text']], (w) => `${w.y}-${w.mm}-${w.dd} ${w.hm}`),
  'CSV, with a title, empty rows and Minguo years': delimited(
    ',',
    [['三號機停機', '', '', ''], [], ['', '', '', ''], ['日期', '時間', '發言人', '內容']],
    (w) => `${w.roc}/${w.mm}/${w.dd}`,
    (w) => `${w.noon} ${w.h12}:${w.min}`,
  ),
  'CSV, with semicolons': {
    ...delimited(';', [['timestamp', 'sender', 'message']], (w) => `${w.dd}.${w.mm}.${w.y} ${w.hm}`),
    truth: { date_order: 'day_first' },
  },
  TSV: delimited(
    '\t',
    [['時間', '姓名', '訊息']],
    (w) => `民國${w.roc}年${w.m}月${w.d}日 ${w.h}時${w.min}分`,
  ),
  'JSON Lines': jsonLines((said) => ({ time: asRead(said).at, speaker: said.sender, text: said.text })),
  'JSON Lines, in Unix time': jsonLines((said) => ({
    內容: said.text,
    發言人: said.sender,
    時間: Date.parse(asRead(said).at) / 1000,
  })),
} satisfies Record<string, Layout>;

export type Cell = string | number | Date | null;

export interface Sheet {
  name?: string;
  rows: Cell[][];
  hidden?: boolean;
  /** Such as `A2:A4`. */
  merged?: string[];
}

export function zipOf(files: Record<string, string | Uint8Array>): Buffer {
  const entries = Object.entries(files).map(([name, data]) => [
    name,
    typeof data === 'string' ? strToU8(data) : data,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 1 }));
}

const escaped = (text: string) => text.replace(/[<&"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** As Excel writes one: strings shared, and dates as numbers with a style. `parts` replace its own. */
export function workbookOf(sheets: Sheet[], parts: Record<string, string | Uint8Array> = {}): Buffer {
  const strings: string[] = [];
  const cellXml = (cell: Cell, at: string) => {
    if (cell === null) return '';
    if (typeof cell === 'string') return `<c r="${at}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
    if (typeof cell === 'number') return `<c r="${at}"><v>${cell}</v></c>`;
    return `<c r="${at}" s="1"><v>${cell.getTime() / 86_400_000 + 25_569}</v></c>`;
  };
  const sheetXml = ({ rows, merged = [] }: Sheet) => {
    const data = rows.map((cells, row) => {
      const xml = cells.map((cell, column) => cellXml(cell, `${String.fromCharCode(65 + column)}${row + 1}`));
      return `<row r="${row + 1}">${xml.join('')}</row>`;
    });
    const merges = merged.map((ref) => `<mergeCell ref="${ref}"/>`).join('');
    return `<worksheet><sheetData>${data.join('')}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
  };
  const relation = (id: string, type: string) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${id}.xml"/>`;
  const listed = sheets.map(
    ({ name = 'Sheet', hidden }, index) =>
      `<sheet name="${name}" state="${hidden ? 'hidden' : 'visible'}" r:id="sheet${index}"/>`,
  );
  const relations = sheets.map((_, index) => relation(`sheet${index}`, 'worksheet'));

  return zipOf({
    ...Object.fromEntries(sheets.map((sheet, index) => [`xl/sheet${index}.xml`, sheetXml(sheet)])),
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relations.join('')}${relation('strings', 'sharedStrings')}${relation('styles', 'styles')}</Relationships>`,
    'xl/strings.xml': `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    ...parts,
  });
}

export function conversationWorkbook(conversation: Said[]): Buffer {
  const rows = conversation.map(({ clock, sender, text }) => [clock, sender, text]);
  return workbookOf([{ rows: [['三號機停機'], [], ['時間', '發言人', '內容'], ...rows] }]);
}
