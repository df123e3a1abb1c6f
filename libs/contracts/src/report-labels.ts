// What a report's documents and the web app both say.
import type { Language, Localised } from './labels.js';

export const REPORT_LANGUAGE_LABELS: Record<Language, Localised> = {
  'zh-TW': { 'zh-TW': '繁體中文', en: 'Traditional Chinese' },
  en: { 'zh-TW': '英文', en: 'English' },
};

export const UNCONFIRMED_LABEL: Localised = { 'zh-TW': '待確認', en: 'To confirm' };

export const MISSING_LABEL: Localised = { 'zh-TW': '待補', en: 'To be completed' };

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
