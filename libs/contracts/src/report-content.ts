import { z } from 'zod';
import { roomStatusSchema } from './rooms.js';

const sources = z.array(z.int()).describe('The `seq` of each message that supports the statement');

/** What a writer makes of a room. Every output format is laid out from this. */
export const reportContentSchema = z
  .object({
    summary: z.object({ content: z.string(), sources }),
    timeline: z.object({
      events: z.array(
        z.object({
          time: z.string().describe('HH:MM or YYYY-MM-DD HH:MM, local time'),
          description: z.string(),
          sources,
        }),
      ),
    }),
    participants: z.object({ members: z.array(z.object({ name: z.string(), role: z.string() })) }),
    resolution_process: z.object({ content: z.string(), sources }),
    current_status: z.object({ status: roomStatusSchema, description: z.string() }),
    final_resolution: z.object({ has_resolution: z.boolean(), content: z.string(), sources }),
    passages: z
      .record(z.string(), z.object({ content: z.string(), sources }))
      .optional()
      .describe("The template's own statements, such as an 8D's causes. An empty one is shown as 待補"),
  })
  .meta({ id: 'ReportContent' });
export type ReportContent = z.infer<typeof reportContentSchema>;
