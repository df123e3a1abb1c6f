import {
  INCIDENT_TYPE_LABELS,
  type Language,
  type Localised,
  type Message,
  type RoomFacts,
  SEVERITY_LABELS,
  STATUS_LABELS,
} from '#libs/contracts';
import { localDateTime } from '#libs/time';

// A room in words for a model to read. Nothing that a user typed starts a line, so it cannot pass for a label or a speaker.

const FIELD_LENGTH = 1000;

export type Field = Localised & { value: string | null | undefined };

/** Cuts at a space or a Chinese character: the first half of a LOT number would read as another LOT. */
export function clipped(text: string, length = FIELD_LENGTH): string {
  if (text.length <= length) return text;
  const kept = text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
  let end = kept.length;
  while (end > 0 && /[!-~！-～]/.test(kept.charAt(end - 1))) end--;
  return `${kept.slice(0, end)}…`;
}

function indented(text: string): string {
  return clipped(text).replace(/\r\n|[\n-\r\u0085\u2028\u2029]/g, '\n  ');
}

export function fieldLines(fields: Field[], language: Language): string {
  return fields
    .flatMap((field) => (field.value ? `${field[language]}: ${indented(field.value)}` : []))
    .join('\n');
}

export function titleOf({ incident_no, title }: RoomFacts): string {
  return `${incident_no} ${title}`;
}

export function factFields(room: RoomFacts, language: Language, timeZone: string): Field[] {
  return [
    { 'zh-TW': '事件', en: 'Incident', value: titleOf(room) },
    { 'zh-TW': '狀態', en: 'Status', value: STATUS_LABELS[room.status][language] },
    { 'zh-TW': '類型', en: 'Type', value: INCIDENT_TYPE_LABELS[room.incident_type][language] },
    { 'zh-TW': '嚴重程度', en: 'Severity', value: SEVERITY_LABELS[room.severity][language] },
    { 'zh-TW': '開立', en: 'Opened', value: localDateTime(room.created_at, timeZone) },
    { 'zh-TW': '解決', en: 'Resolved', value: room.resolved_at && localDateTime(room.resolved_at, timeZone) },
    { 'zh-TW': '地點', en: 'Location', value: room.location },
    { 'zh-TW': '設備', en: 'Equipment', value: room.equipment },
    { 'zh-TW': 'LOT', en: 'LOT', value: room.lots.join(', ') },
    { 'zh-TW': '說明', en: 'Description', value: room.description },
    { 'zh-TW': '處置結果', en: 'Resolution', value: room.resolution_notes },
  ];
}

export function isSaid({ deleted_at, message_type }: Message): boolean {
  return deleted_at === null && message_type !== 'system';
}

export function wordsOf({ content, file }: Message): string {
  return [file && `[${file.filename}]`, content].filter(Boolean).join(' ');
}

export function messageLine(message: Message, timeZone: string): string {
  const { seq, created_at, sender_name } = message;
  return `#${seq} ${localDateTime(created_at, timeZone)} ${indented(`${sender_name}: ${wordsOf(message)}`)}`;
}
