import { z } from 'zod';
import { text, timestamp, userIdSchema } from './fields.js';
import type { Localised } from './labels.js';

export const approvalStateSchema = z.enum(['draft', 'submitted', 'returned', 'approved']);
export type ApprovalState = z.infer<typeof approvalStateSchema>;

export const approvalMoveSchema = z.enum(['edit', 'submit', 'withdraw', 'return', 'approve']);
export type ApprovalMove = z.infer<typeof approvalMoveSchema>;

/** Where each move takes a report from each state. A move that is not listed is refused. */
export const APPROVAL_TRANSITIONS: Record<ApprovalState, Partial<Record<ApprovalMove, ApprovalState>>> = {
  draft: { edit: 'draft', submit: 'submitted' },
  submitted: { withdraw: 'draft', return: 'returned', approve: 'approved' },
  returned: { edit: 'returned', submit: 'submitted' },
  approved: { edit: 'draft' },
};

export const APPROVAL_STATE_LABELS: Record<ApprovalState, Localised> = {
  draft: { 'zh-TW': '草稿', en: 'Draft' },
  submitted: { 'zh-TW': '審核中', en: 'Submitted' },
  returned: { 'zh-TW': '已退回', en: 'Returned' },
  approved: { 'zh-TW': '已核准', en: 'Approved' },
};

export const versionNumberSchema = z.int32().min(1);

const decided = {
  version: versionNumberSchema.describe('The version that the caller has read; it must be the newest'),
};

export const APPROVAL_COMMENT_LENGTH = 2000;
const comment = text(APPROVAL_COMMENT_LENGTH).trim();

export const submitReportSchema = z
  .object({ ...decided, approver_id: userIdSchema, comment: comment.nullish() })
  .strict();
export type SubmitReport = z.output<typeof submitReportSchema>;

/** For approving and for withdrawing. */
export const decideReportSchema = z.object({ ...decided, comment: comment.nullish() }).strict();
export type DecideReport = z.output<typeof decideReportSchema>;

export const returnReportSchema = z.object({ ...decided, comment: comment.min(1) }).strict();
export type ReturnReport = z.output<typeof returnReportSchema>;

const approvalStepSchema = z.object({
  move: approvalMoveSchema.exclude(['edit']),
  version: z.int(),
  by: z.string(),
  by_name: z.string(),
  at: timestamp,
  comment: z.string().nullable(),
  approver_id: z.string().nullable().describe('Who was asked, on a submission'),
  approver_name: z.string().nullable(),
  sha256: z.string().nullable().describe('Of the Word file, on an approval'),
});
export type ApprovalStep = z.infer<typeof approvalStepSchema>;

export const approvalSchema = z
  .object({
    state: approvalStateSchema,
    version: z.int().describe('The newest'),
    revision: z.int(),
    steps: z.array(approvalStepSchema).describe('Oldest first'),
    moves: z.array(approvalMoveSchema).describe('What the caller may do now'),
  })
  .meta({ id: 'Approval' });
export type Approval = z.infer<typeof approvalSchema>;

/** A report that waits for the caller: to be approved, or to be corrected since it was returned to them. */
export const waitingReportSchema = z.object({
  report_id: z.uuid(),
  room_id: z.uuid(),
  incident_no: z.string(),
  report_title: z.string(),
  state: approvalStateSchema.extract(['submitted', 'returned']),
  step: approvalStepSchema.describe('The submission, or the return'),
});
export type WaitingReport = z.infer<typeof waitingReportSchema>;
