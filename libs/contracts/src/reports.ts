import { z } from 'zod';
import { timestamp } from './fields.js';
import { reportContentSchema } from './report-content.js';

export const writerNameSchema = z.enum(['dify', 'extractive']);
export type WriterName = z.infer<typeof writerNameSchema>;

export const reportStageSchema = z.enum(['collect', 'write', 'render', 'upload']);
export type ReportStage = z.infer<typeof reportStageSchema>;

export const reportStatusSchema = z.enum([
  'pending',
  'collecting_data',
  'generating_content',
  'assembling_document',
  'completed',
  'failed',
]);
export type ReportStatus = z.infer<typeof reportStatusSchema>;

export const generateReportSchema = z.object({ writer: writerNameSchema.optional() }).default({});
export type GenerateReport = z.output<typeof generateReportSchema>;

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
  generated_by: z.string(),
  generated_by_name: z.string(),
  generated_at: timestamp,
});
export type ReportSummary = z.infer<typeof reportSummarySchema>;

export const reportSchema = reportSummarySchema
  .extend({
    stage: reportStageSchema.nullable().describe('The stage under way, or the one that failed'),
    stage_message: z.string().nullable().describe('The stage under way, in words for the user'),
    error_code: z.string().nullable(),
    error_message: z.string().nullable(),
    prompt_tokens: z.int().nullable(),
    completion_tokens: z.int().nullable(),
    content: reportContentSchema.nullable(),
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
