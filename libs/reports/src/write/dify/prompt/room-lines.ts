import { INCIDENT_TYPE_LABELS, ROLE_LABELS, SEVERITY_LABELS, STATUS_LABELS } from '#libs/contracts';
import { localDateTime, localTime } from '#libs/time';
import type { Snapshot } from '../../../collect/snapshot.js';
import { bare, quoted } from './data-text.js';
import { clip } from './token-budget.js';

/** A neighbouring message is only a hint to what a file shows; the transcript has its whole text. */
const CONTEXT_TOKENS = 160;

/** The most needed first, since a tight budget drops the last. */
export function factLines({ room, time_zone }: Snapshot): string[] {
  const facts: [label: string, value: string | null][] = [
    ['標題', quoted(room.title)],
    ['狀態', `${room.status}（${STATUS_LABELS[room.status]['zh-TW']}）`],
    ['LOT', room.lots.map(quoted).join('、')],
    ['結案說明', room.resolution_notes && quoted(room.resolution_notes)],
    ['描述', room.description && quoted(room.description)],
    ['設備', room.equipment && quoted(room.equipment)],
    ['地點', room.location && quoted(room.location)],
    ['類型', INCIDENT_TYPE_LABELS[room.incident_type]['zh-TW']],
    ['嚴重程度', SEVERITY_LABELS[room.severity]['zh-TW']],
    ['發起人', bare(room.created_by_name)],
    ['建立時間', localDateTime(room.created_at, time_zone)],
    ['解決時間', room.resolved_at && localDateTime(room.resolved_at, time_zone)],
    ['事件編號', bare(room.incident_no)],
  ];
  return facts.flatMap(([label, value]) => (value ? [`${label}：${value}`] : []));
}

export function memberLines({ members }: Snapshot): string[] {
  return members.map(({ display_name, job_title, role }) => {
    const title = job_title ? `職稱：${bare(job_title)}；` : '';
    return `- ${bare(display_name)}（${title}聊天室權限：${ROLE_LABELS[role]['zh-TW']}）`;
  });
}

export function fileLines({ files, time_zone }: Snapshot): string[] {
  return files.map((file) => {
    const uploader = `${bare(file.uploader_display_name)} (${localTime(file.uploaded_at, time_zone)})`;
    const caption = file.caption ? `, 說明: ${quoted(file.caption)}` : '';
    const context = file.context_before
      ? ` (前文: ${quoted(clip(file.context_before, CONTEXT_TOKENS))})`
      : '';
    return `[附件: ${bare(file.filename)}] - 上傳者: ${uploader}${caption}${context}`;
  });
}
