import { z } from 'zod';
import { clientIdSchema, LIMITS, text, timestamp } from './fields.js';

const fileTypeSchema = z.enum(['image', 'document', 'log', 'video', 'other']);
export type FileType = z.infer<typeof fileTypeSchema>;

export const roomFileSchema = z
  .object({
    file_id: z.uuid(),
    room_id: z.uuid(),
    message_id: z.uuid(),
    seq: z.int(),
    filename: z.string(),
    file_type: fileTypeSchema.describe('Only an `image` has a preview and a thumbnail'),
    mime_type: z.string(),
    size: z.int(),
    sha256: z.string(),
    width: z.int().nullable().describe('Of the preview'),
    height: z.int().nullable().describe('Of the preview'),
    pages: z.int().nullable().describe('Of a TIFF that has several. The preview shows the first'),
    brightened: z.boolean().describe('The preview is brighter than the original, which would look black'),
    caption: z.string().nullable(),
    uploader_id: z.string(),
    uploader_name: z.string(),
    uploaded_at: timestamp,
  })
  .meta({ id: 'File' });
export type RoomFile = z.infer<typeof roomFileSchema>;

/** The multipart fields beside `file`. */
export const uploadFieldsSchema = z.object({
  caption: text(LIMITS.messageLength).optional(),
  client_id: clientIdSchema.optional(),
});
export type UploadFields = z.output<typeof uploadFieldsSchema>;

export const downloadQuerySchema = z.object({
  inline: z
    .stringbool()
    .optional()
    .describe('Show in the browser. Honoured for raster images, PDF, audio and video'),
});
export type DownloadQuery = z.output<typeof downloadQuerySchema>;
