import { z } from 'zod';
import type { StatedFacts } from '#libs/chat-report';
import type { Config } from '#libs/config';
import {
  type ChatAnswers,
  chatAnswersSchema,
  createRoomSchema,
  DEFAULT_TEMPLATE,
  type Language,
  reportLanguageSchema,
  updateRoomSchema,
  type WriterName,
  writerNameSchema,
} from '#libs/contracts';
import { TEMPLATES } from '#libs/outline';
import { isTimeZone } from '#libs/time';
import type { Arguments } from '../../command-line/command.js';
import { Mistake } from '../../command-line/mistake.js';
import { typedPath } from '../../command-line/typed-path.js';

/** The command line, checked. Its paths are absolute. */
export interface ReportRequest {
  exportPath: string;
  output: string | undefined;
  photoFolder: string | undefined;
  formPath: string | undefined;
  template: string;
  language: Language;
  writer: WriterName | undefined;
  timeZone: string;
  span: { from?: string; to?: string };
  facts: Partial<StatedFacts>;
  answers: ChatAnswers;
}

const room = createRoomSchema.shape;
const answer = chatAnswersSchema.shape;
/** `--sender=` alone is an answer too: none. */
const names = z
  .array(z.string())
  .transform((given) => given.filter(Boolean))
  .optional();
const path = z.string().min(1, 'must not be empty').transform(typedPath);

const argumentsSchema = z.object({
  export: path,
  output: z
    .string()
    .regex(/[^/\\]\.(?:docx|md)$/i, 'must name a .docx or .md file')
    .pipe(path)
    .optional(),
  photos: path.optional(),
  form: path.optional(),
  template: z
    .string()
    .toLowerCase()
    .pipe(z.enum(TEMPLATES.map(({ name }) => name)))
    .default(DEFAULT_TEMPLATE),
  language: reportLanguageSchema.default('zh-TW'),
  writer: writerNameSchema.optional(),
  from: z.string().optional(),
  to: z.string().optional(),
  'time-zone': z.string().refine(isTimeZone, 'must be a time zone such as Asia/Taipei').optional(),
  title: room.title.optional(),
  resolved: z.boolean().optional(),
  resolution: updateRoomSchema.shape.resolution_notes,
  lot: room.lots,
  equipment: room.equipment,
  location: room.location,
  type: room.incident_type,
  severity: room.severity,
  number: room.title.optional(),
  author: room.title.optional(),
  'date-order': answer.date_order,
  'start-date': answer.start_date,
  sender: names,
  'not-sender': names,
  encoding: answer.encoding,
  sheet: answer.sheet,
  'time-column': answer.time_column,
  'sender-column': answer.sender_column,
  'text-column': answer.text_column,
});

export function readRequest(args: Arguments, config: Config): ReportRequest {
  const { data: given, error } = argumentsSchema.safeParse(args, { error: problemOf });
  if (error)
    throw new Mistake(
      error.issues.map(({ path, message }) => `--${String(path[0])}: ${message}.`).join('\n'),
    );
  if (given.writer === 'dify' && !config.dify)
    throw new Mistake('--writer dify needs DIFY_BASE_URL and DIFY_API_KEY.');
  if (given.form && isMarkdown(given.output))
    throw new Mistake('--form gives a Word file, so --output must end in .docx.');
  return {
    exportPath: given.export,
    output: given.output,
    photoFolder: given.photos,
    formPath: given.form,
    template: given.template,
    language: given.language,
    writer: given.writer,
    timeZone: given['time-zone'] ?? config.timeZone,
    span: { from: given.from, to: given.to },
    facts: {
      title: given.title,
      status: given.resolved || given.resolution ? 'resolved' : 'active',
      resolution_notes: given.resolution,
      lots: [...new Set(given.lot)],
      equipment: given.equipment,
      location: given.location,
      incident_type: given.type,
      severity: given.severity,
      incident_no: given.number,
      author: given.author,
    },
    answers: {
      date_order: given['date-order'],
      start_date: given['start-date'],
      senders: given.sender,
      not_senders: given['not-sender'],
      encoding: given.encoding,
      sheet: given.sheet,
      time_column: given['time-column'],
      sender_column: given['sender-column'],
      text_column: given['text-column'],
    },
  };
}

export function isMarkdown(output: string | undefined): boolean {
  return /\.md$/i.test(output ?? '');
}

function problemOf(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'invalid_value') return `must be one of ${issue.values.join(', ')}`;
  if (issue.code === 'invalid_format' && issue.format === 'date') return 'must be a day such as 2025-03-04';
  if (issue.code === 'too_small') return 'must not be empty';
  return issue.code === 'too_big' ? `is over the limit of ${issue.maximum}` : undefined;
}
