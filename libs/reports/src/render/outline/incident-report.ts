import {
  type Language,
  type Localised,
  type ReportContent,
  STATUS_LABELS,
  type WriterName,
} from '#libs/contracts';
import type { Snapshot } from '../../collect/snapshot.js';
import { cite } from '../citations.js';
import { singleLine } from '../plain-text.js';
import type { Block, ReportDocument, Section } from '../report-document.js';
import { attachmentsSection } from './attachments.js';
import type { OutlinedReport } from './outlined-report.js';
import { lotAppendix, roomFacts } from './room-facts.js';

export const UNRESOLVED_WARNING: Localised = {
  'zh-TW': '注意:本報告生成時事件尚未結案',
  en: 'Note: the incident was still open when this report was made.',
};

const TITLE: Localised = { 'zh-TW': '生產線異常處理報告', en: 'Production Line Incident Report' };

const AUTHORSHIP: Record<WriterName, string> = {
  dify: '本報告由 AI 依據聊天室記錄草擬，簽核前請核對內容。',
  extractive: '本報告未使用 AI 撰寫，內容由系統直接摘錄自聊天室記錄。',
};

const CITATION_KEY = '括號內的 #n 表示該段內容出自聊天室第 n 則訊息。';

const NOTHING_RECORDED: Block = { kind: 'note', text: '（無相關記錄）' };

export function reportTitle(roomTitle: string, language: Language): string {
  return `${TITLE[language]} - ${roomTitle}`;
}

export function outlineReport(
  snapshot: Snapshot,
  { content, writer, language }: OutlinedReport,
): ReportDocument {
  const { room } = snapshot;
  const warnings: Block[] =
    room.status === 'active' ? [{ kind: 'warning', text: UNRESOLVED_WARNING[language] }] : [];
  return {
    title: reportTitle(room.title, language),
    reference: room.incident_no,
    author: snapshot.requested_by,
    opening: [...warnings, roomFacts(snapshot), readersNote(snapshot, content, writer)],
    sections: [
      ...writtenSections(snapshot, content),
      attachmentsSection(snapshot),
      ...lotAppendix(room.lots),
    ],
  };
}

function readersNote(snapshot: Snapshot, content: ReportContent, writer: WriterName): Block {
  const { summary, timeline, resolution_process, final_resolution } = content;
  const statements = [summary, ...timeline.events, resolution_process, final_resolution];
  const citationKey = statements.some(({ sources }) => sources.length > 0) ? CITATION_KEY : '';
  return {
    kind: 'note',
    text: `${AUTHORSHIP[writer]}\n${citationKey}時間以 ${snapshot.time_zone} 時區為準。`,
  };
}

function writtenSections({ room }: Snapshot, content: ReportContent): Section[] {
  const { summary, timeline, participants, resolution_process, current_status, final_resolution } = content;
  const events = timeline.events.map(({ time, description, sources }) => [time, cite(description, sources)]);
  const members = participants.members.map(({ name, role }) => [name, role]);
  const status = `狀態：${STATUS_LABELS[room.status]['zh-TW']}\n${current_status.description}`;
  return [
    { heading: '事件摘要', blocks: [statement(summary)] },
    { heading: '事件時間軸', blocks: [table(['時間', '事件'], events)] },
    { heading: '參與人員', blocks: [table(['姓名', '角色'], members)] },
    { heading: '處理過程', blocks: [statement(resolution_process)] },
    { heading: '目前狀態', blocks: [{ kind: 'prose', text: status }] },
    ...(final_resolution.has_resolution
      ? [{ heading: '最終處置結果', blocks: [statement(final_resolution)] }]
      : []),
  ];
}

function statement({ content, sources }: { content: string; sources: number[] }): Block {
  return singleLine(content) === '' ? NOTHING_RECORDED : { kind: 'prose', text: cite(content, sources) };
}

function table(headings: string[], rows: string[][]): Block {
  return rows.length === 0 ? NOTHING_RECORDED : { kind: 'table', headings, rows };
}
