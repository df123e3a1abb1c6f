import { z } from 'zod';
import { clientIdSchema, LIMITS, seqParameter, text, timestamp } from './fields.js';
import { roomFileSchema } from './files.js';
import { pageOf, pageQuerySchema } from './paging.js';
import { roomEventSchema } from './room-events.js';

const messageTypeSchema = z.enum(['text', 'image', 'file', 'system']);
export type MessageType = z.infer<typeof messageTypeSchema>;

/** A placeholder stands for a photo, a sticker or the like that the export left out. A notice is nobody's. */
export type ImportedKind = 'text' | 'placeholder' | 'notice';

const IMPORTED = 'imported:';

/** One for each name. Every user id has an `@`, and this never does. */
export function importedSenderId(name: string): string {
  return IMPORTED + encodeURIComponent(name);
}

export function isImportedSenderId(senderId: string): boolean {
  return senderId.startsWith(IMPORTED) && !senderId.includes('@');
}

export const messageSchema = z
  .object({
    message_id: z.uuid(),
    room_id: z.uuid(),
    seq: z.int(),
    revision: z.int().describe("The room's revision at this message's last change; the higher copy wins"),
    client_id: z.string().nullable(),
    sender_id: z.string().describe('A user id or, on an imported message, a key that is no user id'),
    sender_name: z.string().describe('Empty on an imported notice'),
    imported: z.boolean().describe('From a chat export: no account wrote it'),
    message_type: messageTypeSchema,
    content: z.string().describe("The text or a file's caption; empty once deleted"),
    file: roomFileSchema.nullable(),
    event: roomEventSchema.nullable(),
    reply_to: z.uuid().nullable(),
    reply_to_seq: z.int().nullable(),
    mentions: z.array(z.string()),
    pinned: z.boolean(),
    created_at: timestamp,
    edited_at: timestamp.nullable(),
    deleted_at: timestamp.nullable(),
  })
  .meta({ id: 'Message' });
export type Message = z.infer<typeof messageSchema>;

export const sendMessageSchema = z.object({
  content: text(LIMITS.messageLength).refine((value) => value.trim() !== '', { params: { rule: 'filled' } }),
  client_id: clientIdSchema.nullish(),
  reply_to: z.uuid().nullish().describe('A `message_id` of the same room'),
});
export type SendMessage = z.output<typeof sendMessageSchema>;

export const updateMessageSchema = z
  .object({ content: text(LIMITS.messageLength), pinned: z.boolean() })
  .partial()
  .strict();
export type UpdateMessage = z.output<typeof updateMessageSchema>;

const limit = z.coerce.number().int().min(1).max(LIMITS.messagesPerPage);

export const messageQuerySchema = pageQuerySchema.extend({
  limit: limit.default(50),
  after_seq: seqParameter.optional(),
  before_seq: seqParameter.optional(),
  pinned: z.stringbool().optional(),
});
export type MessageQuery = z.output<typeof messageQuerySchema>;

export const changesQuerySchema = pageQuerySchema.extend({
  limit: limit.default(LIMITS.messagesPerPage),
  after_revision: seqParameter.default(0),
});
export type ChangesQuery = z.output<typeof changesQuerySchema>;

export const messagePageSchema = pageOf(messageSchema).extend({
  revision: z.int().describe('Ask for the changes after this revision to catch up'),
});
export type MessagePage = z.infer<typeof messagePageSchema>;
