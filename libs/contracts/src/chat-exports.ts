import { z } from 'zod';
import { MEGABYTE } from './file-size.js';
import type { Localised } from './labels.js';

export const EXPORT_LIMITS = {
  megabytes: 50,
  bytes: 50 * MEGABYTE,
  messages: 200_000,
  senderLength: 100,
} as const;

export const chatFormatSchema = z.enum(['line', 'line_desktop', 'whatsapp', 'csv', 'tsv', 'xlsx', 'jsonl']);
export type ChatFormat = z.infer<typeof chatFormatSchema>;

export const CHAT_FORMAT_LABELS: Record<ChatFormat, Localised> = {
  line: { 'zh-TW': 'LINE（手機）', en: 'LINE (phone)' },
  line_desktop: { 'zh-TW': 'LINE（電腦）', en: 'LINE (desktop)' },
  whatsapp: { 'zh-TW': 'WhatsApp', en: 'WhatsApp' },
  csv: { 'zh-TW': 'CSV 表格', en: 'CSV table' },
  tsv: { 'zh-TW': 'TSV 表格', en: 'TSV table' },
  xlsx: { 'zh-TW': 'Excel 活頁簿', en: 'Excel workbook' },
  jsonl: { 'zh-TW': 'JSON Lines', en: 'JSON Lines' },
};

export const chatEncodingSchema = z.enum([
  'utf-8',
  'utf-16le',
  'utf-16be',
  'big5',
  'gb18030',
  'shift_jis',
  'windows-1252',
]);
export type ChatEncoding = z.infer<typeof chatEncodingSchema>;

export const dateOrderSchema = z.enum(['day_first', 'month_first', 'year_first', 'minguo']);
export type DateOrder = z.infer<typeof dateOrderSchema>;

export const DATE_ORDER_LABELS: Record<DateOrder, Localised> = {
  day_first: { 'zh-TW': '日／月／年', en: 'Day, month, year' },
  month_first: { 'zh-TW': '月／日／年', en: 'Month, day, year' },
  year_first: { 'zh-TW': '西元年／月／日', en: 'Year, month, day' },
  minguo: { 'zh-TW': '民國年／月／日', en: 'Minguo year, month, day' },
};

const name = z.string().max(500);

/** Each key settles the question with that `id`. */
export const chatAnswersSchema = z
  .object({
    date_order: dateOrderSchema,
    encoding: chatEncodingSchema,
    sheet: name,
    time_column: name,
    sender_column: name,
    text_column: name,
    senders: z.array(name.min(1)).max(2000).describe('Names to take whole, spaces and all'),
    not_senders: z
      .array(name.min(1))
      .max(2000)
      .describe('Words that open a line typed within a message, and name nobody'),
    start_date: z.iso.date().describe('The day of the first message'),
  })
  .partial()
  .strict()
  .meta({ id: 'ChatAnswers' });
export type ChatAnswers = z.infer<typeof chatAnswersSchema>;

const choiceQuestionSchema = z.object({
  type: z.literal('choice'),
  id: z.enum(['date_order', 'encoding', 'sheet', 'time_column', 'sender_column', 'text_column']),
  sample: z.string().nullable().describe('What the file says, where the options are readings of it'),
  options: z.array(z.object({ value: z.string(), example: z.string() })),
  assumed: z.string(),
});
export type ChoiceQuestion = z.infer<typeof choiceQuestionSchema>;

const sendersQuestionSchema = z.object({
  type: z.literal('names'),
  id: z.enum(['senders', 'not_senders']),
  candidates: z.array(z.object({ name: z.string(), count: z.int(), example: z.string() })),
  assumed: z.array(z.string()),
});
export type SendersQuestion = z.infer<typeof sendersQuestionSchema>;

const startDateQuestionSchema = z.object({
  type: z.literal('date'),
  id: z.literal('start_date'),
  sample: z.string(),
  assumed: z.iso.date(),
});

/** What the file leaves open. Until it is answered, the file is read with `assumed`, which is a valid answer. */
export const chatQuestionSchema = z
  .discriminatedUnion('type', [choiceQuestionSchema, sendersQuestionSchema, startDateQuestionSchema])
  .meta({ id: 'ChatQuestion' });
export type ChatQuestion = z.infer<typeof chatQuestionSchema>;

export const CHAT_QUESTION_LABELS: Record<ChatQuestion['id'], Localised> = {
  date_order: { 'zh-TW': '檔案中的日期是哪一種寫法？', en: 'How are the dates written?' },
  encoding: { 'zh-TW': '哪一種文字看起來是正確的？', en: 'Which text looks right?' },
  sheet: { 'zh-TW': '要匯入哪一個工作表？', en: 'Which sheet holds the conversation?' },
  time_column: { 'zh-TW': '哪一欄是訊息的時間？', en: 'Which column is the time of a message?' },
  sender_column: { 'zh-TW': '哪一欄是發言人？', en: 'Which column is the speaker?' },
  text_column: { 'zh-TW': '哪一欄是訊息內容？', en: 'Which column is the text?' },
  senders: { 'zh-TW': '哪些是發言人的完整名稱？', en: 'Which of these are whole names of senders?' },
  not_senders: {
    'zh-TW': '哪些不是發言人，而是訊息裡的文字？',
    en: 'Which of these are not people, but words within a message?',
  },
  start_date: {
    'zh-TW': '檔案中的日期不完整，第一則訊息是哪一天？',
    en: 'The file gives no full date. On which day was the first message sent?',
  },
};

const unreadReasonSchema = z.enum([
  'not_a_message',
  'no_date',
  'bad_time',
  'no_text',
  'long_sender',
  'bad_json',
  'extra_cells',
  'damaged_text',
]);
export type UnreadReason = z.infer<typeof unreadReasonSchema>;

export const UNREAD_REASON_LABELS: Record<UnreadReason, Localised> = {
  not_a_message: { 'zh-TW': '不屬於任何訊息', en: 'Not part of any message' },
  no_date: { 'zh-TW': '前面沒有可用的日期', en: 'No usable date comes before it' },
  bad_time: { 'zh-TW': '無法解讀日期或時間', en: 'The date or time cannot be read' },
  no_text: { 'zh-TW': '沒有訊息內容', en: 'It has no text' },
  long_sender: { 'zh-TW': '發言人名稱超過 100 個字', en: 'The name of the sender is over 100 characters' },
  bad_json: { 'zh-TW': '不是有效的 JSON 物件', en: 'Not a JSON object' },
  extra_cells: { 'zh-TW': '欄位比標題列多', en: 'It has more cells than the header' },
  damaged_text: {
    'zh-TW': '已匯入，但有無法解碼的字元（顯示為 �）',
    en: 'Imported, but with characters that cannot be decoded (shown as �)',
  },
};

export const unreadLineSchema = z
  .object({
    line: z.int().describe('From 1; in a workbook, the row'),
    text: z.string(),
    reason: unreadReasonSchema,
  })
  .meta({ id: 'UnreadLine' });
export type UnreadLine = z.infer<typeof unreadLineSchema>;
