import type { AccountSource, Localised } from '#libs/contracts';

export const SOURCE_LABELS: Record<AccountSource, Localised> = {
  local: { 'zh-TW': '本機帳號', en: 'Local account' },
  directory: { 'zh-TW': '公司帳號', en: 'Company account' },
};
