import type { ReportStage, WriterName } from './reports.js';
import type { IncidentType, RoomRole, RoomStatus, Severity } from './rooms.js';

export type Language = 'zh-TW' | 'en';
export type Localised = Record<Language, string>;

export const STATUS_LABELS: Record<RoomStatus, Localised> = {
  active: { 'zh-TW': '處理中', en: 'Active' },
  resolved: { 'zh-TW': '已解決', en: 'Resolved' },
  archived: { 'zh-TW': '已封存', en: 'Archived' },
};

export const SEVERITY_LABELS: Record<Severity, Localised> = {
  low: { 'zh-TW': '低', en: 'Low' },
  medium: { 'zh-TW': '中', en: 'Medium' },
  high: { 'zh-TW': '高', en: 'High' },
  critical: { 'zh-TW': '緊急', en: 'Critical' },
};

export const INCIDENT_TYPE_LABELS: Record<IncidentType, Localised> = {
  equipment_failure: { 'zh-TW': '設備故障', en: 'Equipment failure' },
  material_shortage: { 'zh-TW': '物料短缺', en: 'Material shortage' },
  quality_issue: { 'zh-TW': '品質異常', en: 'Quality issue' },
  other: { 'zh-TW': '其他', en: 'Other' },
};

export const ROLE_LABELS: Record<RoomRole, Localised> = {
  owner: { 'zh-TW': '負責人', en: 'Owner' },
  editor: { 'zh-TW': '協作者', en: 'Editor' },
  viewer: { 'zh-TW': '檢視者', en: 'Viewer' },
};

const ASSEMBLING: Localised = { 'zh-TW': '正在組裝報告文件...', en: 'Assembling the document...' };

const STAGE_LABELS: Record<ReportStage, Localised> = {
  collect: { 'zh-TW': '正在收集聊天室資料...', en: 'Collecting the room...' },
  write: { 'zh-TW': 'AI 正在分析並生成報告內容...', en: 'The AI is writing the report...' },
  render: ASSEMBLING,
  upload: ASSEMBLING,
};

const EXTRACTING: Localised = { 'zh-TW': '正在摘錄對話重點...', en: 'Picking out the key messages...' };

export function stageLabel(stage: ReportStage, writer: WriterName): Localised {
  return stage === 'write' && writer === 'extractive' ? EXTRACTING : STAGE_LABELS[stage];
}
