import { z } from 'zod';
import { dayParameter, line, timestamp } from './fields.js';
import { pageOf, pageQuerySchema } from './paging.js';
import { roomFactsSchema, roomQuerySchema } from './rooms.js';

const searchKindSchema = z.enum(['message', 'file', 'room', 'report']);
export type SearchKind = z.infer<typeof searchKindSchema>;

export const searchQuerySchema = pageQuerySchema.extend({
  q: line(200).describe('Words divided by spaces, all of which must occur. No character is an operator'),
  room_id: z.uuid().optional(),
  kind: searchKindSchema.optional(),
  ...roomQuerySchema.pick({ status: true, severity: true, incident_type: true, all: true }).shape,
  sender: line(254).optional().describe("A user id, or part of a sender's name"),
  from: dayParameter.optional().describe("The first day, in the installation's time zone"),
  to: dayParameter.optional().describe('The last day'),
});
export type SearchQuery = z.output<typeof searchQuerySchema>;

const snippetSchema = z.object({
  snippet: z.string().describe('A stretch of the text, exactly as it was written'),
  matches: z
    .array(z.object({ start: z.int(), end: z.int() }))
    .describe('Offsets into `snippet` in UTF-16 code units, in order and apart; `end` is exclusive'),
  snippet_offset: z.int().describe('Where `snippet` starts in the whole text'),
  text_length: z.int().describe('The length of the whole text'),
});
export type Snippet = z.infer<typeof snippetSchema>;

const searchHitSchema = z
  .object({
    kind: searchKindSchema.describe("`file` is a file's caption and name; `room` is a room's facts"),
    room_id: z.uuid(),
    room_title: z.string(),
    incident_no: z.string(),
    message_id: z.uuid().nullable(),
    seq: z.int().nullable(),
    report_id: z.uuid().nullable(),
    sender_id: z.string().nullable(),
    sender_name: z.string().nullable(),
    created_at: timestamp,
    ...snippetSchema.shape,
  })
  .meta({ id: 'SearchHit' });
export type SearchHit = z.infer<typeof searchHitSchema>;

const indexing = z.boolean().describe('A room is still being indexed, so something may be missing');

export const searchResultsSchema = pageOf(searchHitSchema).extend({ indexing });
export type SearchResults = z.infer<typeof searchResultsSchema>;

export const similarQuerySchema = z.object({
  limit: z.coerce.number().int().min(1).max(50).default(5),
  all: roomQuerySchema.shape.all,
});
export type SimilarQuery = z.output<typeof similarQuerySchema>;

export const CLOSE_MATCH = 0.6;

const similarIncidentSchema = roomFactsSchema
  .pick({
    room_id: true,
    incident_no: true,
    title: true,
    incident_type: true,
    severity: true,
    status: true,
    created_at: true,
    resolved_at: true,
  })
  .extend({
    score: z
      .number()
      .min(0)
      .max(1)
      .describe(`Not relative to the other items. From ${CLOSE_MATCH}, a close match`),
    reasons: z.object({
      words: z.array(z.string()).describe('Shared words, the most telling first'),
      equipment: z.string().nullable().describe('The equipment, when it is the same'),
      lots: z.array(z.string()).describe('Shared LOTs'),
    }),
    resolution: z
      .object({
        text: z.string(),
        source: z.enum(['notes', 'approved_report', 'draft_report']),
        report_id: z.uuid().nullable(),
      })
      .nullable()
      .describe('Null when nobody recorded one'),
  })
  .meta({ id: 'SimilarIncident' });
export type SimilarIncident = z.infer<typeof similarIncidentSchema>;

export const similarIncidentsSchema = z.object({ items: z.array(similarIncidentSchema), indexing });
export type SimilarIncidents = z.infer<typeof similarIncidentsSchema>;
