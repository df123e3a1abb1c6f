import { z } from 'zod';
import { LIMITS, line, seqSchema, text, timestamp, userIdSchema } from './fields.js';
import { pageQuerySchema } from './paging.js';

export const incidentTypeSchema = z.enum([
  'equipment_failure',
  'material_shortage',
  'quality_issue',
  'other',
]);
export type IncidentType = z.infer<typeof incidentTypeSchema>;

export const severitySchema = z.enum(['low', 'medium', 'high', 'critical']);
export type Severity = z.infer<typeof severitySchema>;

export const roomStatusSchema = z.enum(['active', 'resolved', 'archived']);
export type RoomStatus = z.infer<typeof roomStatusSchema>;

const visibilitySchema = z.enum(['private', 'open']);
export type Visibility = z.infer<typeof visibilitySchema>;

export const roomRoleSchema = z.enum(['viewer', 'editor', 'owner']);
export type RoomRole = z.infer<typeof roomRoleSchema>;

export const roomAbilitySchema = z.enum(['read', 'write', 'manage', 'change_status']);
export type RoomAbility = z.infer<typeof roomAbilitySchema>;

/** Where a room may go from each status. */
export const ROOM_TRANSITIONS: Record<RoomStatus, readonly RoomStatus[]> = {
  active: ['resolved'],
  resolved: ['archived', 'active'],
  archived: ['active'],
};

/** The part of a room that is the same for everyone. */
export const roomFactsSchema = z.object({
  room_id: z.uuid(),
  incident_no: z.string(),
  title: z.string(),
  incident_type: incidentTypeSchema,
  severity: severitySchema,
  status: roomStatusSchema,
  location: z.string().nullable(),
  equipment: z.string().nullable(),
  description: z.string().nullable(),
  lots: z.array(z.string()),
  visibility: visibilitySchema,
  resolution_notes: z.string().nullable(),
  external_ref: z.string().nullable(),
  created_by: z.string(),
  created_at: timestamp,
  resolved_at: timestamp.nullable(),
  last_activity_at: timestamp,
  last_seq: z.int(),
  revision: z.int().describe('Grows with every new, edited, pinned or deleted message'),
});
export type RoomFacts = z.infer<typeof roomFactsSchema>;

export const unreadSchema = z.object({
  last_read_seq: z.int(),
  unread_count: z.int(),
  mention_count: z.int(),
});
export type Unread = z.infer<typeof unreadSchema>;

export const roomSchema = roomFactsSchema
  .extend({
    ...unreadSchema.shape,
    my_role: roomRoleSchema.nullable(),
    abilities: z.array(roomAbilitySchema).describe('What the caller may do here now'),
  })
  .meta({ id: 'Room' });
export type Room = z.infer<typeof roomSchema>;

/** A Chinese keyboard types Ａ２３１２－０７ for A2312-07; both are one LOT. */
export const lotSchema = z
  .string()
  .overwrite((value) =>
    value.replace(/[\uff01-\uff5e\u3000]/g, (wide) => wide.normalize('NFKC')).replace(/[\u200b\ufeff]/g, ''),
  )
  .pipe(line(LIMITS.lotLength));

const editableFacts = z.object({
  title: line(LIMITS.titleLength),
  incident_type: incidentTypeSchema,
  severity: severitySchema,
  location: text(200).trim().nullable(),
  equipment: text(200).trim().nullable(),
  description: text(LIMITS.messageLength).trim().nullable(),
  lots: z.array(lotSchema).max(LIMITS.lotsPerRoom),
  visibility: visibilitySchema,
});

export const createRoomSchema = editableFacts.partial().extend({ title: editableFacts.shape.title });
export type CreateRoom = z.output<typeof createRoomSchema>;

export const openRoomSchema = createRoomSchema.extend({
  external_ref: line(200)
    .nullish()
    .describe(
      "An alarm's own name. While a room of this name is active, it is returned instead of a new one",
    ),
});
export type OpenRoom = z.output<typeof openRoomSchema>;

export const updateRoomSchema = editableFacts
  .extend({
    status: roomStatusSchema,
    resolution_notes: text(LIMITS.messageLength).trim().nullable(),
    resolved_at: z.iso
      .datetime({ offset: true })
      .describe('Beside `status: resolved`, for an incident that ended earlier'),
  })
  .partial()
  .strict();
export type UpdateRoom = z.output<typeof updateRoomSchema>;

export const roomQuerySchema = pageQuerySchema.extend({
  status: roomStatusSchema.optional(),
  severity: severitySchema.optional(),
  incident_type: incidentTypeSchema.optional(),
  lot: lotSchema.optional().describe('A whole LOT number, in any case'),
  q: text(200)
    .trim()
    .optional()
    .describe('Part of the title, number, location, equipment, description or a LOT'),
  all: z.stringbool().optional().describe("Administrators only: also list other people's private rooms"),
});
export type RoomQuery = z.output<typeof roomQuerySchema>;

export const addLotSchema = z.object({ lot: lotSchema });
export type AddLot = z.output<typeof addLotSchema>;

export const memberSchema = z
  .object({
    user_id: z.string(),
    display_name: z.string(),
    job_title: z.string().nullable(),
    role: roomRoleSchema,
    last_read_seq: z.int(),
    added_at: timestamp,
  })
  .meta({ id: 'Member' });
export type Member = z.infer<typeof memberSchema>;

export const addMemberSchema = z.object({ user_id: userIdSchema, role: roomRoleSchema.default('editor') });
export type AddMember = z.output<typeof addMemberSchema>;

export const updateMemberSchema = z.object({ role: roomRoleSchema });
export type UpdateMember = z.output<typeof updateMemberSchema>;

export const markReadSchema = z
  .object({ seq: seqSchema.optional().describe('The newest message when left out') })
  .default({});
export type MarkRead = z.output<typeof markReadSchema>;
