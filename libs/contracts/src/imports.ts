import { z } from 'zod';
import { isTimeZone } from '#libs/time';
import {
  chatAnswersSchema,
  chatEncodingSchema,
  chatFormatSchema,
  chatQuestionSchema,
  EXPORT_LIMITS,
  unreadLineSchema,
} from './chat-exports.js';
import { clientIdSchema, LIMITS, text } from './fields.js';
import { createRoomSchema, roomSchema } from './rooms.js';

/** In characters. */
export const PREVIEW_TEXT_LENGTH = 200;

const messageNumber = z.coerce.number().pipe(z.int().min(1).max(EXPORT_LIMITS.messages));

/** The fields beside `file`. Strict, because a misspelt `time_zone` would shift every message unnoticed. */
export const importFieldsSchema = z
  .object({
    time_zone: z
      .string()
      .trim()
      .refine(isTimeZone, { params: { rule: 'zone' } })
      .describe("Of times that name no offset; the installation's when left out"),
    from: text(100).describe('A day or a time, as 2025-03-04 or 2025-03-04 08:10'),
    to: text(100).describe('Likewise, and included'),
    first_message: messageNumber.describe('Counts from 1 among the messages that the preview lists'),
    last_message: messageNumber,
    ...chatAnswersSchema.shape,
    ...createRoomSchema.shape,
    status: z.enum(['active', 'resolved']).describe('A resolved room is resolved at its last message'),
    resolution_notes: text(LIMITS.messageLength).trim(),
    client_id: clientIdSchema.describe('A repeat is answered with the room that the first request made'),
  })
  .partial()
  .strict();
export type ImportFields = z.output<typeof importFieldsSchema>;

export const importResultSchema = z
  .object({
    room: roomSchema,
    message_count: z.int(),
    unreadable_lines: z.array(unreadLineSchema).describe('Of the whole file, whatever the span'),
  })
  .meta({ id: 'ImportResult' });
export type ImportResult = z.infer<typeof importResultSchema>;

export const importPreviewSchema = z
  .object({
    format: chatFormatSchema,
    encoding: chatEncodingSchema.nullable(),
    time_zone: z.string(),
    title: z.string().describe('What the room is called unless `title` is given'),
    questions: z.array(chatQuestionSchema).describe('While there are any, the rest is provisional'),
    message_count: z.int(),
    senders: z.array(z.object({ name: z.string(), count: z.int() })).describe('In order of appearance'),
    messages: z
      .object({
        at: z.array(z.int()).describe('Milliseconds since 1970'),
        sender: z.array(z.int().nullable()).describe('An index into `senders`; null for a notice'),
        text: z.array(z.string()).describe(`The first ${PREVIEW_TEXT_LENGTH} characters`),
      })
      .describe('Every message, in three lists of equal length, which keeps a long chat small'),
    unreadable_lines: z.array(unreadLineSchema),
  })
  .meta({ id: 'ImportPreview' });
export type ImportPreview = z.infer<typeof importPreviewSchema>;
