import type { Option } from '../../command-line/command.js';

const text = (value: string, help: string): Option & { type: 'string' } => ({ type: 'string', value, help });

export const REPORT_OPTIONS = {
  output: {
    ...text('FILE', "A .docx or .md file, replaced if it exists; else the export's name with .docx"),
    short: 'o',
  },
  photos: text('FOLDER', 'The photos to show'),
  template: text('NAME', 'standard (the default) or 8d'),
  form: text('FILE', "The plant's own form: a .docx with placeholders"),
  language: text('CODE', 'Of the report: zh-TW (the default) or en'),
  writer: text('NAME', 'extractive or dify; dify where it is configured'),
  from: text('TIME', 'Where the incident begins, as 2025-03-04 or "2025-03-04 08:10"'),
  to: text('TIME', 'Where it ends, that day or minute included'),
  'time-zone': text('ZONE', "Of the export's times, and the report's; else APP_TIME_ZONE"),

  title: text('TEXT', "The incident's title; else the chat's name"),
  resolved: { type: 'boolean', help: 'The incident is over; else the report says that it is open' },
  resolution: text('TEXT', 'How it was resolved; implies --resolved'),
  lot: { ...text('LOT', 'A LOT that is affected; once for each'), multiple: true },
  equipment: text('TEXT', 'The machine or line'),
  location: text('TEXT', 'Where it happened'),
  type: text('TYPE', 'equipment_failure, material_shortage, quality_issue or other'),
  severity: text('LEVEL', 'low, medium, high or critical'),
  number: text('TEXT', "The incident's number"),
  author: text('NAME', 'Who is making the report'),

  'date-order': text('ORDER', 'If asked: day_first, month_first, year_first or minguo'),
  'start-date': text('DAY', 'If asked: the day of the first message, as 2025-03-04'),
  sender: {
    ...text('NAME', 'If asked: a name to take whole, spaces and all; once for each'),
    multiple: true,
  },
  'not-sender': {
    ...text('WORD', 'If asked: a word that follows a typed time and names nobody; once for each'),
    multiple: true,
  },
  encoding: text('NAME', 'If asked: big5, gb18030, shift_jis, windows-1252, …'),
  sheet: text('NAME', 'If asked: the sheet that holds the conversation'),
  'time-column': text('HEADING', 'If asked: the column of the time'),
  'sender-column': text('HEADING', 'If asked: the column of the speaker'),
  'text-column': text('HEADING', 'If asked: the column of the text'),
} as const satisfies Record<string, Option>;
