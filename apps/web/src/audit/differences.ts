import {
  ACTION_KIND_LABELS,
  ACTION_STATUS_LABELS,
  type AuditEntry,
  type FieldChange,
  INCIDENT_TYPE_LABELS,
  type Localised,
  LOT_DECISION_LABELS,
  SEVERITY_LABELS,
} from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { SOURCE_LABELS } from '../accounts/source-labels.js';
import { listOf, localise, t } from '../preferences/language.js';
import { VISIBILITY_LABELS } from '../room/fact-fields.js';

interface Difference {
  label: string;
  before: string;
  after: string;
}

type Field = Localised & { values?: Record<string, Localised>; isInstant?: true };

const FIELDS: Record<string, Field> = {
  display_name: { 'zh-TW': '姓名', en: 'Name' },
  job_title: { 'zh-TW': '職稱', en: 'Job title' },
  office_location: { 'zh-TW': '辦公地點', en: 'Office' },
  source: { 'zh-TW': '登入方式', en: 'Signs in with', values: SOURCE_LABELS },
  is_admin: { 'zh-TW': '系統管理員', en: 'Administrator' },
  disabled: { 'zh-TW': '停用', en: 'Disabled' },
  title: { 'zh-TW': '標題', en: 'Title' },
  incident_type: { 'zh-TW': '類型', en: 'Type', values: INCIDENT_TYPE_LABELS },
  severity: { 'zh-TW': '嚴重程度', en: 'Severity', values: SEVERITY_LABELS },
  location: { 'zh-TW': '地點', en: 'Location' },
  equipment: { 'zh-TW': '設備', en: 'Equipment' },
  description: { 'zh-TW': '說明', en: 'Description' },
  lots: { 'zh-TW': 'LOT', en: 'LOT' },
  visibility: { 'zh-TW': '開放範圍', en: 'Access', values: VISIBILITY_LABELS },
  resolution_notes: { 'zh-TW': '處置結果', en: 'Resolution' },
  kind: { 'zh-TW': '類別', en: 'Kind', values: ACTION_KIND_LABELS },
  owner_id: { 'zh-TW': '負責人', en: 'Owner' },
  due_date: { 'zh-TW': '期限', en: 'Due' },
  status: { 'zh-TW': '狀態', en: 'Status', values: ACTION_STATUS_LABELS },
  completed_at: { 'zh-TW': '完成時間', en: 'Completed', isInstant: true },
  decision: { 'zh-TW': '判定', en: 'Decision', values: LOT_DECISION_LABELS },
  quantity: { 'zh-TW': '數量', en: 'Quantity' },
  unit: { 'zh-TW': '單位', en: 'Unit' },
  reason: { 'zh-TW': '原因', en: 'Reason' },
  decided_by: { 'zh-TW': '判定人', en: 'Decided by' },
  decided_at: { 'zh-TW': '判定時間', en: 'Decided', isInstant: true },
  url: { 'zh-TW': '接收網址', en: 'Address' },
  events: { 'zh-TW': '通知時機', en: 'Events' },
  enabled: { 'zh-TW': '啟用', en: 'On' },
};

/** What an entry changed, in the reader's words. */
export function differencesOf({ text, details }: AuditEntry, timeZone: string): Difference[] {
  if (text) return [{ label: '', ...text }];
  const changes: FieldChange[] = 'changes' in details ? details.changes : [];
  return changes.map(({ field, from, to }) => {
    // A field of a split LOT carries its portion's place: `quantity.2`.
    const [name = field, ...portion] = field.split('.');
    const known = FIELDS[name];
    return {
      label: known ? [localise(known), ...portion].join(' ') : field,
      before: worded(from, known, timeZone),
      after: worded(to, known, timeZone),
    };
  });
}

function worded(value: FieldChange['from'], field: Field | undefined, timeZone: string): string {
  if (value === null) return '';
  if (typeof value === 'boolean') return value ? t('是', 'Yes') : t('否', 'No');
  if (Array.isArray(value)) return listOf(value);
  if (field?.isInstant) return localDateTime(value, timeZone);
  const label = field?.values?.[value];
  return label ? localise(label) : value;
}
