import type { z } from 'zod';
import type { Localised } from '#libs/contracts';

const BLANK: Localised = { 'zh-TW': '不可空白', en: 'must not be blank' };
const MALFORMED: Localised = { 'zh-TW': '格式不正確', en: 'is malformed' };

/** By the `rule` that a refinement in the contracts names. */
const RULES: Record<string, Localised> = {
  address: { 'zh-TW': '必須是電子郵件地址', en: 'must be an e-mail address' },
  filled: BLANK,
  receiver: {
    'zh-TW': '必須是 http:// 或 https:// 開頭的網址，且不含帳號密碼',
    en: 'must be an http:// or https:// address, with no user name or password',
  },
  storable: { 'zh-TW': '含有無法儲存的字元（NUL 或不完整的字）', en: 'holds a NUL or half a character' },
  zone: { 'zh-TW': '必須是時區名稱，例如 Asia/Taipei', en: 'must be a time zone, such as Asia/Taipei' },
};

const TYPES: Record<string, Localised> = {
  array: { 'zh-TW': '清單', en: 'a list' },
  boolean: { 'zh-TW': '布林值', en: 'true or false' },
  int: { 'zh-TW': '整數', en: 'a whole number' },
  number: { 'zh-TW': '數字', en: 'a number' },
  object: { 'zh-TW': '物件', en: 'a JSON object' },
  string: { 'zh-TW': '文字', en: 'text' },
};

const UNITS: Record<string, Localised> = {
  array: { 'zh-TW': ' 項', en: ' items' },
  string: { 'zh-TW': ' 個字', en: ' characters' },
};

/** What is wrong with a field, worded to follow its name. zod's own Chinese is not fit for an operator. */
export function describeIssue(issue: z.core.$ZodIssue): Localised {
  switch (issue.code) {
    case 'invalid_type': {
      const type = TYPES[issue.expected];
      return type ? { 'zh-TW': `必須填入${type['zh-TW']}`, en: `must be given as ${type.en}` } : MALFORMED;
    }
    case 'too_big':
      return bound({ 'zh-TW': '最多', en: 'at most' }, issue.maximum, issue.origin);
    case 'too_small':
      if (issue.origin === 'string' && issue.minimum === 1) return BLANK;
      return bound({ 'zh-TW': '至少', en: 'at least' }, issue.minimum, issue.origin);
    case 'invalid_value': {
      const values = issue.values.map(String);
      return { 'zh-TW': `必須是 ${values.join('、')} 之一`, en: `must be one of ${values.join(', ')}` };
    }
    case 'unrecognized_keys':
      return { 'zh-TW': '不是可以設定的欄位', en: 'is not a field that can be set' };
    case 'custom':
      return RULES[String(issue.params?.rule)] ?? MALFORMED;
    default:
      return MALFORMED;
  }
}

function bound(side: Localised, limit: number | bigint, origin: string): Localised {
  const unit = UNITS[origin];
  return {
    'zh-TW': `${side['zh-TW']} ${limit}${unit?.['zh-TW'] ?? ''}`,
    en: `must be ${side.en} ${limit}${unit?.en ?? ''}`,
  };
}
