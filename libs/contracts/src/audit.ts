import { z } from 'zod';
import { keyScopeSchema } from './api-keys.js';
import { dayParameter, timestamp, userIdSchema } from './fields.js';
import { pageQuerySchema } from './paging.js';
import { roomRoleSchema, roomStatusSchema } from './rooms.js';
import { accountSourceSchema } from './users.js';

const fieldValue = z.union([z.string(), z.boolean(), z.array(z.string()), z.null()]);

const fieldChangeSchema = z.object({ field: z.string(), from: fieldValue, to: fieldValue });
export type FieldChange = z.infer<typeof fieldChangeSchema>;

const changes = { changes: z.array(fieldChangeSchema) };

const message = {
  message_id: z.uuid(),
  seq: z.int(),
  revision: z.int().describe('The revision that was replaced'),
  filename: z.string().nullable(),
};

const apiKey = { key_id: z.uuid(), name: z.string() };

const reportVersion = { report_id: z.uuid(), version: z.int() };

const webhook = { webhook_id: z.uuid(), url: z.string() };

function event<Action extends string, Shape extends z.ZodRawShape>(
  action: Action,
  details: Shape,
): z.ZodObject<{ action: z.ZodLiteral<Action>; details: z.ZodObject<Shape> }> {
  return z.object({ action: z.literal(action), details: z.object(details) });
}

/** Stored as it is: a change of shape needs a migration. */
export const auditEventSchema = z.discriminatedUnion('action', [
  event('signed_in', { source: accountSourceSchema }),
  event('sign_in_failed', { reason: z.string().describe("The refusal's code") }),
  event('signed_out', {}),
  event('password_changed', {}),
  event('password_reset', {}),
  event('account_created', { source: accountSourceSchema, is_admin: z.boolean() }),
  event('account_changed', changes),
  event('api_key_created', { ...apiKey, scope: keyScopeSchema }),
  event('api_key_used', apiKey),
  event('api_key_revoked', apiKey),
  event('room_opened', {}),
  event('room_changed', changes),
  event('status_changed', { from: roomStatusSchema, to: roomStatusSchema }),
  event('room_entered', {}),
  event('member_added', { role: roomRoleSchema }),
  event('member_role_changed', { from: roomRoleSchema, to: roomRoleSchema }),
  event('member_removed', {}),
  event('message_edited', message),
  event('message_deleted', message),
  event('file_downloaded', { file_id: z.uuid(), filename: z.string() }),
  event('report_downloaded', { report_id: z.uuid(), format: z.enum(['docx', 'markdown']) }),
  event('room_imported', { filename: z.string(), messages: z.int() }),
  event('overview_exported', { rooms: z.int() }),
  event('action_added', { number: z.int() }),
  event('action_changed', { number: z.int(), ...changes }),
  event('disposition_changed', { lot: z.string(), ...changes }),
  event('report_edited', reportVersion),
  event('report_submitted', reportVersion),
  event('report_withdrawn', reportVersion),
  event('report_returned', reportVersion),
  event('report_approved', { ...reportVersion, sha256: z.string() }),
  event('form_uploaded', { version: z.int(), filename: z.string() }),
  event('form_chosen', {
    template: z.string(),
    version: z.int().nullable().describe('Null for the built-in layout'),
  }),
  event('webhook_added', { ...webhook, events: z.array(z.string()), enabled: z.boolean() }),
  event('webhook_changed', { ...webhook, ...changes }),
  event('webhook_secret_replaced', webhook),
  event('webhook_tested', webhook),
  event('webhook_removed', webhook),
]);
export type AuditEvent = z.infer<typeof auditEventSchema>;
export type AuditAction = AuditEvent['action'];

const AUDIT_ACTIONS = auditEventSchema.options.map(({ shape }) => shape.action.value);

const person = z.object({ user_id: z.string(), display_name: z.string() }).nullable();

export const auditEntrySchema = z
  .object({
    entry_id: z.string(),
    at: timestamp,
    actor: person.describe('Null for a failed sign-in, the directory, or a command on the server'),
    subject: person.describe('Whose account, membership or message it was'),
    room: z.object({ room_id: z.uuid(), incident_no: z.string(), title: z.string() }).nullable(),
    text: z
      .object({ before: z.string(), after: z.string() })
      .nullable()
      .describe('Of an edited or deleted message'),
    api_key: z.object(apiKey).nullable().describe('The key that the actor came with'),
    address: z.string().nullable(),
    request_id: z.string().nullable(),
  })
  .and(auditEventSchema)
  .meta({ id: 'AuditEntry' });
export type AuditEntry = z.infer<typeof auditEntrySchema>;

export const auditQuerySchema = pageQuerySchema.extend({
  user_id: userIdSchema.optional().describe('The actor or the subject'),
  room_id: z.uuid().optional(),
  action: z.enum(AUDIT_ACTIONS).optional(),
  from: dayParameter.optional().describe("The first day, in the installation's time zone"),
  to: dayParameter.optional().describe('The last day'),
});
export type AuditQuery = z.output<typeof auditQuerySchema>;
