import { stringify } from 'csv-stringify/sync';
import {
  INCIDENT_TYPE_LABELS,
  type Language,
  type Localised,
  SEVERITY_LABELS,
  STATUS_LABELS,
} from '#libs/contracts';
import type { RoomEntity } from '#libs/database';
import { localDateTime } from '#libs/time';
import { minutesToResolve } from './statistics.js';

/** What a spreadsheet would run, also behind blanks and in full width. */
const FORMULA = /^[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠]/u;

/** What it would turn into a number, date, time or truth value: LOT `00123`, `12E3`, `3-5` or `MAR-1`. */
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*';
const CONVERTED = new RegExp(
  `^(?:(?=.*\\d)(?:[\\d\\s.,:/%$¥€()+\\-年月日時分秒]|(?<=[\\d.])e(?=[+-]?\\d)|${MONTH}|[ap]m|nt\\$|[上下]午)+|true|false|#.*)$`,
  'iu',
);

/** Longer than any number or date, and short enough to be matched at no cost. */
const LONGEST_CONVERTED = 40;

type Column = Localised & { cell: (room: RoomEntity) => string | number | null };

/** One row for each incident. The byte order mark is how Excel knows that it is not Big5. */
export function incidentCsv(rooms: RoomEntity[], language: Language, timeZone: string): string {
  const time = (instant: Date | null): string | null => instant && localDateTime(instant, timeZone);
  const columns: Column[] = [
    { 'zh-TW': '事件編號', en: 'Incident number', cell: (room) => room.incidentNo },
    { 'zh-TW': '標題', en: 'Title', cell: (room) => asText(room.title) },
    { 'zh-TW': '類型', en: 'Type', cell: (room) => INCIDENT_TYPE_LABELS[room.incidentType][language] },
    { 'zh-TW': '嚴重程度', en: 'Severity', cell: (room) => SEVERITY_LABELS[room.severity][language] },
    { 'zh-TW': '狀態', en: 'Status', cell: (room) => STATUS_LABELS[room.status][language] },
    { 'zh-TW': '地點', en: 'Location', cell: (room) => asText(room.location) },
    { 'zh-TW': '設備', en: 'Equipment', cell: (room) => asText(room.equipment) },
    { 'zh-TW': 'LOT', en: 'LOTs', cell: (room) => asText(room.lots.join('\n')) },
    { 'zh-TW': `開立時間（${timeZone}）`, en: `Opened (${timeZone})`, cell: (room) => time(room.createdAt) },
    {
      'zh-TW': `解決時間（${timeZone}）`,
      en: `Resolved (${timeZone})`,
      cell: (room) => time(room.resolvedAt),
    },
    { 'zh-TW': '處理時間（分鐘）', en: 'Minutes to resolve', cell: minutesToResolve },
    { 'zh-TW': '說明', en: 'Description', cell: (room) => asText(room.description) },
    { 'zh-TW': '處置結果', en: 'Resolution', cell: (room) => asText(room.resolutionNotes) },
  ];
  return stringify(
    [
      columns.map((column) => column[language]),
      ...rooms.map((room) => columns.map(({ cell }) => cell(room))),
    ],
    { bom: true, record_delimiter: 'windows', quoted_string: true },
  );
}

/** CSV has no way to say that a cell is text, but none that opens with an apostrophe is taken for anything else. */
function asText(value: string | null): string | null {
  if (!value) return null;
  const isAtRisk =
    FORMULA.test(value) || (value.length <= LONGEST_CONVERTED && CONVERTED.test(value.normalize('NFKC')));
  return isAtRisk ? `'${value}` : value;
}
