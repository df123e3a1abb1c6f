// What a model is asked to fill in, which follows from the template.
import type { Language, Localised } from '#libs/contracts';
import { type Field, fieldsOf, passagesOf, type Template } from '#libs/outline';
import { LABELS } from './labels.js';

const CITED_TEXT = '{"content":"…","sources":[]}';

const FIELDS: Record<Field, { shape: string; asks: Localised }> = {
  summary: {
    shape: CITED_TEXT,
    asks: {
      'zh-TW': '50 到 100 字，交代發生什麼事、影響、原因與結果。',
      en: `40 to 80 words on what happened, its impact, the cause and the outcome.`,
    },
  },
  timeline: {
    shape: '{"events":[{"time":"…","description":"…","sources":[]}]}',
    asks: {
      'zh-TW':
        '依時間排序的關鍵事件（發現、判斷、處置、驗證、結案），最多 20 筆，每筆一句話，寫明誰做了什麼。time 照抄該則訊息行首的時間（HH:MM 或 YYYY-MM-DD HH:MM）。',
      en: `at most 20 key events (discovery, diagnosis, action, verification, closure) in order, one sentence each on who did what. Copy "time" from the start of the message's line (HH:MM or YYYY-MM-DD HH:MM).`,
    },
  },
  participants: {
    shape: '{"members":[{"name":"…","role":"…"}]}',
    asks: {
      'zh-TW': '實際參與處理的人；role 是他在本事件擔任的角色，例如事件發起人、維修負責人。',
      en: `those who took part; "role" is their part in this incident, such as reporter or repair lead.`,
    },
  },
  resolution_process: {
    shape: CITED_TEXT,
    asks: {
      'zh-TW':
        '依序說明如何排查、依據什麼找到原因、採取哪些措施、如何驗證、受影響的產品如何處置；各步驟以 \\n 分行。',
      en: `in order, what was checked, what showed the cause, what was done, how it was verified, and what became of the affected product. Separate the steps with \\n.`,
    },
  },
  current_status: {
    shape: '{"status":"active|resolved|archived","description":"…"}',
    asks: {
      'zh-TW': 'status 照抄事件資訊的狀態代碼；description 說明現況，以及記錄中提到但尚未完成的事項。',
      en: `copy the status code from the incident's facts; "description" gives the present state and what the log leaves open.`,
    },
  },
  final_resolution: {
    shape: '{"has_resolution":false,"content":"…","sources":[]}',
    asks: {
      'zh-TW': '記錄中有已完成的最終處置，has_resolution 才是 true；否則是 false，content 留空字串。',
      en: `"has_resolution" is true only if the log shows a completed final resolution; otherwise it is false and "content" is an empty string.`,
    },
  },
};

export const PASSAGE_RULE: Localised = {
  'zh-TW':
    'passages 每一項只寫記錄明確提到的事，並列出 sources；記錄沒有答案時 content 留空字串，不可推論，也不寫「尚未確認」。',
  en: 'Each of "passages" holds only what the log plainly says, with its "sources". Where the log has no answer, its "content" is an empty string: infer nothing, and do not write "not yet confirmed".',
};

/** The summary is always among them: an answer is found and its language judged by it. */
export function askedFields(template: Template): Field[] {
  const shown = fieldsOf(template);
  return (Object.keys(FIELDS) as Field[]).filter((field) => field === 'summary' || shown.includes(field));
}

/** Its values are blanks, so that a model has no sample facts to copy and an echo of it is not a report. */
export function reportShape(template: Template): string {
  const fields = askedFields(template).map((field) => `"${field}":${FIELDS[field].shape}`);
  const passages = passagesOf(template).map(({ key }) => `"${key}":${CITED_TEXT}`);
  return `{${[...fields, ...(passages.length > 0 ? [`"passages":{${passages.join(',\n')}}`] : [])].join(',\n')}}`;
}

export function fieldLines(template: Template, language: Language): string[] {
  return askedFields(template).map((field) => field + LABELS[language].colon + FIELDS[field].asks[language]);
}

export function passageLines(template: Template, language: Language): string[] {
  return passagesOf(template).map(
    ({ key, asks }) => `passages.${key}${LABELS[language].colon}${asks[language]}`,
  );
}
