import {
  type AuditEntry,
  type FieldChange,
  INCIDENT_TYPE_LABELS,
  type Localised,
  SEVERITY_LABELS,
} from '#libs/contracts';
import { SOURCE_LABELS } from '../accounts/source-labels.js';
import { localise, t } from '../preferences/language.js';
import { VISIBILITY_LABELS } from '../room/fact-fields.js';

interface Difference {
  label: string;
  before: string;
  after: string;
}

const FIELDS: Record<string, Localised & { values?: Record<string, Localised> }> = {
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
};

/** What an entry changed, in the reader's words. */
export function differencesOf({ text, details }: AuditEntry): Difference[] {
  if (text) return [{ label: '', ...text }];
  const changes: FieldChange[] = 'changes' in details ? details.changes : [];
  return changes.map(({ field, from, to }) => {
    const known = FIELDS[field];
    return {
      label: known ? localise(known) : field,
      before: worded(from, known?.values),
      after: worded(to, known?.values),
    };
  });
}

function worded(value: FieldChange['from'], labels: Record<string, Localised> | undefined): string {
  if (value === null) return '';
  if (typeof value === 'boolean') return value ? t('是', 'Yes') : t('否', 'No');
  if (Array.isArray(value)) return value.join(t('、', ', '));
  const label = labels?.[value];
  return label ? localise(label) : value;
}
