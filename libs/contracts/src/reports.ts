import { z } from 'zod';
import { approvalStateSchema } from './approval.js';
import { timestamp } from './fields.js';
import { statementCheckSchema } from './report-checks.js';
import { reportContentSchema } from './report-content.js';
import { DEFAULT_TEMPLATE } from './report-templates.js';

export const writerNameSchema = z.enum(['dify', 'extractive']);
export type WriterName = z.infer<typeof writerNameSchema>;

const reportStageSchema = z.enum(['collect', 'write', 'render', 'upload']);
export type ReportStage = z.infer<typeof reportStageSchema>;

const reportStatusSchema = z.enum([
  'pending',
  'collecting_data',
  'generating_content',
  'assembling_document',
  'completed',
  'failed',
]);
export type ReportStatus = z.infer<typeof reportStatusSchema>;

export const reportLanguageSchema = z.enum(['zh-TW', 'en']);

export const generateReportSchema = z
  .object({
    writer: writerNameSchema.optional(),
    language: reportLanguageSchema.default('zh-TW'),
    template: z
      .string()
      .max(100)
      .default(DEFAULT_TEMPLATE)
      .describe('A name from `GET /api/reports/templates`'),
    use_form: z
      .boolean()
      .default(true)
      .describe("False gives the built-in layout even when the plant's form is in use"),
  })
  .prefault({});
export type GenerateReport = z.output<typeof generateReportSchema>;

const coverageSchema = z
  .object({
    total: z.int().describe('Messages in the room; the sum of the next three'),
    in_full: z.int().describe('Read by the writer itself'),
    digested: z.int().describe('Read by the model for a digest, which the writer then read'),
    sampled: z.int().describe('Represented only by a selection of them, made without a model'),
    failed_digests: z.int().describe('Digests that the model did not deliver; a selection stood in for each'),
  })
  .meta({ id: 'Coverage' });
export type Coverage = z.infer<typeof coverageSchema>;

const writingProgressSchema = z.object({
  step: z.enum(['digest', 'draft', 'correct']),
  done: z.int(),
  total: z.int(),
});
export type WritingProgress = z.infer<typeof writingProgressSchema>;

export const citedMessageSchema = z.object({
  seq: z.int(),
  sender_name: z.string(),
  created_at: timestamp,
  content: z.string(),
});
export type CitedMessage = z.infer<typeof citedMessageSchema>;

export const acceptedReportSchema = z.object({
  report_id: z.uuid(),
  status: reportStatusSchema,
  warning: z.string().optional(),
});
export type AcceptedReport = z.infer<typeof acceptedReportSchema>;

export const reportSummarySchema = z.object({
  report_id: z.uuid(),
  room_id: z.uuid(),
  report_title: z.string(),
  status: reportStatusSchema,
  writer: writerNameSchema,
  language: reportLanguageSchema,
  generated_by: z.string(),
  generated_by_name: z.string(),
  generated_at: timestamp,
  error_code: z.string().nullable().describe('Why it failed; `cancelled` when someone cancelled it'),
  unconfirmed: z.int().nullable().describe('How many of its checks are neither `matched` nor confirmed'),
  template: z.string(),
  form_version: z.int().nullable().describe("Of the plant's form that it comes out on"),
  version: z.int().describe('The newest, which `content` and `checks` are of'),
  approval_state: approvalStateSchema,
  approved_version: z.int().nullable().describe('The last that was approved'),
  sha256: z.string().nullable().describe('Of the Word file of `approved_version`'),
});
export type ReportSummary = z.infer<typeof reportSummarySchema>;

export const reportSchema = reportSummarySchema
  .extend({
    stage: reportStageSchema.nullable().describe('The stage under way, or the one that failed'),
    stage_message: z.string().nullable().describe('The stage under way, in words for the user'),
    progress: writingProgressSchema.nullable().describe('How far the write stage has come'),
    error_message: z.string().nullable(),
    prompt_tokens: z.int().nullable(),
    completion_tokens: z.int().nullable(),
    content: reportContentSchema.nullable(),
    checks: z.array(statementCheckSchema).nullable().describe('One for each statement of `content`'),
    omitted_pins: z.array(z.int()).nullable().describe('The `seq` of each pinned message that nothing cites'),
    coverage: coverageSchema.nullable(),
    cited_messages: z.array(citedMessageSchema).nullable().describe('As they were when the report was made'),
    technical_error: z.string().nullish().describe('Administrators only'),
    raw_answer: z.string().nullish().describe('Administrators only'),
    dify_message_id: z.string().nullish().describe('Administrators only'),
    dify_conversation_id: z.string().nullish().describe('Administrators only'),
  })
  .meta({ id: 'Report' });
export type Report = z.infer<typeof reportSchema>;

export const writerHealthSchema = z.object({
  status: z.enum(['ok', 'error']),
  message: z.string(),
  writer: writerNameSchema.describe('The default writer'),
});
export type WriterHealth = z.infer<typeof writerHealthSchema>;
