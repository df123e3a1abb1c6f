// What a report's documents and the web app both say.
import type { Language, Localised } from './labels.js';
import type { CheckReason } from './report-checks.js';

export const REPORT_LANGUAGE_LABELS: Record<Language, Localised> = {
  'zh-TW': { 'zh-TW': '繁體中文', en: 'Traditional Chinese' },
  en: { 'zh-TW': '英文', en: 'English' },
};

export const UNCONFIRMED_LABEL: Localised = { 'zh-TW': '待確認', en: 'To confirm' };

export const MISSING_LABEL: Localised = { 'zh-TW': '待補', en: 'To be completed' };

export const CHECK_REASON_LABELS: Record<CheckReason, Localised> = {
  missing_values: { 'zh-TW': '引用的訊息無法佐證', en: 'the cited messages do not support' },
  corrected_later: { 'zh-TW': '後來的訊息已更正', en: 'a later message corrects' },
  unknown_source: { 'zh-TW': '引用的訊息不存在', en: 'it cites a message that is not in the room' },
  no_source: { 'zh-TW': '找不到可佐證的訊息', en: 'no message was found to support it' },
  unknown_participant: { 'zh-TW': '此人未出現在聊天室', en: 'this person does not appear in the room' },
  unsupported_resolution: {
    'zh-TW': '事件尚未結案，也沒有訊息佐證此結果',
    en: 'the incident is still open, and no message supports this outcome',
  },
};

export const CHECK_LIMIT: Localised = {
  'zh-TW': '核對只比對數值、編號、時間與人名，不判斷語意。',
  en: 'The check compares values (numbers, codes, times and names), not meaning.',
};

export function unconfirmedWarning(count: number): Localised {
  return {
    'zh-TW': `本報告有 ${count} 項陳述待確認，簽核前請逐項查證。`,
    en: `${count} ${count === 1 ? 'statement is' : 'statements are'} marked “${UNCONFIRMED_LABEL.en}”. Verify before signing.`,
  };
}
