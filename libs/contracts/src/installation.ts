import { z } from 'zod';

/** The settings that a client needs to know. */
export const installationSchema = z.object({
  time_zone: z.string().describe('The zone in which to show times'),
  max_upload_mb: z.number(),
});
export type Installation = z.infer<typeof installationSchema>;
