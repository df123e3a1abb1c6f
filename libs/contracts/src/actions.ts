import { z } from 'zod';
import { dueDateSchema, LIMITS, statedTimeSchema, text, timestamp, userIdSchema, VISIBLE } from './fields.js';
import type { Localised } from './labels.js';
import { pageQuerySchema } from './paging.js';
import type { RoomStatus } from './rooms.js';

export const actionKindSchema = z.enum(['containment', 'corrective', 'preventive']);
export type ActionKind = z.infer<typeof actionKindSchema>;

const actionStatusSchema = z.enum(['open', 'in_progress', 'done', 'cancelled']);
export type ActionStatus = z.infer<typeof actionStatusSchema>;

export const ACTION_KIND_LABELS: Record<ActionKind, Localised> = {
  containment: { 'zh-TW': '圍堵', en: 'Containment' },
  corrective: { 'zh-TW': '矯正', en: 'Corrective' },
  preventive: { 'zh-TW': '預防', en: 'Preventive' },
};

export const ACTION_STATUS_LABELS: Record<ActionStatus, Localised> = {
  open: { 'zh-TW': '待處理', en: 'Open' },
  in_progress: { 'zh-TW': '進行中', en: 'In progress' },
  done: { 'zh-TW': '已完成', en: 'Done' },
  cancelled: { 'zh-TW': '已取消', en: 'Cancelled' },
};

/** A first guess: while an incident lasts, what is done about it contains it. */
export function usualActionKind(roomStatus: RoomStatus): ActionKind {
  return roomStatus === 'active' ? 'containment' : 'corrective';
}

/** Someone still has to act, so it can be overdue. */
export const UNFINISHED_STATUSES: readonly ActionStatus[] = ['open', 'in_progress'];

export const actionSchema = z
  .object({
    room_id: z.uuid(),
    number: z.int().describe('Counts from 1 in each room'),
    kind: actionKindSchema,
    description: z.string(),
    owner_id: z.string().nullable(),
    owner_name: z.string().nullable(),
    owner_left: z.boolean().describe('The owner is no longer a member, and cannot see it'),
    due_date: z.iso.date().nullable().describe("A day in the installation's time zone"),
    overdue: z.boolean().describe('Unfinished, and that day is over'),
    status: actionStatusSchema,
    completed_at: timestamp.nullable(),
    source: z
      .object({ message_id: z.uuid(), seq: z.int(), deleted: z.boolean() })
      .nullable()
      .describe('The message that it was made from'),
    created_by: z.string(),
    created_at: timestamp,
    updated_at: timestamp,
  })
  .meta({ id: 'Action' });
export type Action = z.infer<typeof actionSchema>;

export const myActionSchema = actionSchema
  .extend({ incident_no: z.string(), room_title: z.string() })
  .meta({ id: 'MyAction' });
export type MyAction = z.infer<typeof myActionSchema>;

export const updateActionSchema = z
  .object({
    kind: actionKindSchema,
    // As long as a message, so that one is never cut in the middle of a LOT number.
    description: text(LIMITS.messageLength)
      .trim()
      .refine((value) => VISIBLE.test(value), { params: { rule: 'filled' } }),
    owner_id: userIdSchema.nullable(),
    due_date: dueDateSchema.nullable(),
    status: actionStatusSchema,
    completed_at: statedTimeSchema.describe(
      'Of an action that is done; otherwise the moment it is marked so',
    ),
  })
  .partial()
  .strict();
export type UpdateAction = z.output<typeof updateActionSchema>;

export const createActionSchema = updateActionSchema.extend({
  message_id: z.uuid().optional().describe('Gives the description, and the owner if it mentions one person'),
});
export type CreateAction = z.output<typeof createActionSchema>;

export const myActionsQuerySchema = pageQuerySchema.extend({
  finished: z
    .stringbool()
    .optional()
    .describe('List the done and cancelled ones instead, latest change first'),
});
export type MyActionsQuery = z.output<typeof myActionsQuerySchema>;
