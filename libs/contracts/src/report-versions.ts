import { z } from 'zod';
import { versionNumberSchema } from './approval.js';
import { LIMITS, text, timestamp } from './fields.js';
import { statementCheckSchema } from './report-checks.js';
import { reportContentSchema } from './report-content.js';
import { citedMessageSchema } from './reports.js';

const confirmationSchema = z.object({
  path: z.string(),
  by: z.string(),
  by_name: z.string(),
  at: timestamp,
});
export type Confirmation = z.infer<typeof confirmationSchema>;

export const versionSummarySchema = z.object({
  version: z.int().describe('Version 1 is what the writer wrote; each save adds one'),
  revision: z.int().describe('Counts from 1. The first save after an approval starts the next'),
  author_id: z.string(),
  author_name: z.string(),
  created_at: timestamp,
  restored_from: z.int().nullable(),
  unconfirmed: z.int().nullable().describe('Marked statements that nobody has confirmed'),
  sha256: z.string().nullable().describe('Of its Word file, once it is approved'),
});
export type VersionSummary = z.infer<typeof versionSummarySchema>;

export const reportVersionSchema = versionSummarySchema
  .extend({
    content: reportContentSchema,
    checks: z.array(statementCheckSchema).nullable(),
    confirmations: z.array(confirmationSchema).describe('Who vouches for a statement that failed its check'),
    omitted_pins: z.array(z.int()).nullable(),
    photos: z.array(z.uuid()).nullable().describe('The `file_id` of each photo shown; null shows them all'),
    cited_messages: z.array(citedMessageSchema).describe('As they were when the version was saved'),
  })
  .meta({ id: 'ReportVersion' });
export type ReportVersion = z.infer<typeof reportVersionSchema>;

export const EDIT_LIMITS = { rows: 500, citations: 500, passageLength: 100_000 } as const;

const sources = z.array(z.int32()).max(EDIT_LIMITS.citations).default([]);
const passage = z.object({ content: text(EDIT_LIMITS.passageLength), sources });
const cell = text(LIMITS.messageLength);

/** The parts of `content` that change. Each replaces its namesake whole, and each passage its own. */
const contentEditSchema = z
  .object({
    summary: passage,
    timeline: z.object({
      events: z.array(z.object({ time: text(100), description: cell, sources })).max(EDIT_LIMITS.rows),
    }),
    participants: z.object({ members: z.array(z.object({ name: cell, role: cell })).max(EDIT_LIMITS.rows) }),
    resolution_process: passage,
    current_status: z.object({ description: text(EDIT_LIMITS.passageLength) }),
    final_resolution: passage.extend({ has_resolution: z.boolean() }),
    passages: z.record(z.string(), passage),
  })
  .partial()
  .strict();
export type ContentEdit = z.output<typeof contentEditSchema>;

export const restoreVersionSchema = z
  .object({
    base_version: versionNumberSchema.describe('The version that was edited; it must be the newest'),
  })
  .strict();
export type RestoreVersion = z.output<typeof restoreVersionSchema>;

export const saveVersionSchema = restoreVersionSchema.extend({
  content: contentEditSchema.optional(),
  photos: z
    .array(z.uuid())
    .nullable()
    .optional()
    .describe('Null shows every photo; left out, the choice stays'),
  confirm: z
    .array(z.string().max(100))
    .optional()
    .describe('The `path` of each marked statement that the caller vouches for'),
});
export type SaveVersion = z.output<typeof saveVersionSchema>;

const versionParameter = z.coerce.number().pipe(versionNumberSchema);

export const versionQuerySchema = z.object({
  version: versionParameter.optional().describe('The newest when left out'),
});
export type VersionQuery = z.output<typeof versionQuerySchema>;

export const comparisonQuerySchema = z.object({ from: versionParameter, to: versionParameter });
export type ComparisonQuery = z.output<typeof comparisonQuerySchema>;

const changeSchema = z.enum(['same', 'added', 'removed']);

export const comparisonSchema = z
  .object({
    from: z.int(),
    to: z.int(),
    sections: z
      .array(
        z.object({
          heading: z.string(),
          lines: z
            .array(z.array(z.object({ change: changeSchema, text: z.string() })))
            .describe('Each paragraph, table row or photo of the section, as runs of text'),
        }),
      )
      .describe('Only those in which the two documents differ'),
  })
  .meta({ id: 'Comparison' });
export type Comparison = z.infer<typeof comparisonSchema>;

export const roomRecordSchema = z.enum(['facts', 'actions', 'dispositions']);
export type RoomRecord = z.infer<typeof roomRecordSchema>;

export const outdatedSchema = z.object({
  records: z
    .array(roomRecordSchema)
    .describe('Changed in the room since the newest version. A save brings them in'),
});
export type Outdated = z.infer<typeof outdatedSchema>;
