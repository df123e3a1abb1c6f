import { z } from 'zod';
import { dayParameter, timestamp } from './fields.js';
import { reportLanguageSchema } from './reports.js';
import { incidentTypeSchema, severitySchema } from './rooms.js';

export const overviewQuerySchema = z.object({
  from: dayParameter
    .optional()
    .describe("The first day on which an incident was opened, in the installation's time zone"),
  to: dayParameter.optional().describe('The last day; today when left out'),
  incident_type: incidentTypeSchema.optional(),
  severity: severitySchema.optional(),
  all: z.stringbool().optional().describe("Administrators only: also count other people's private rooms"),
});
export type OverviewQuery = z.output<typeof overviewQuerySchema>;

export const overviewExportQuerySchema = overviewQuerySchema.extend({
  language: reportLanguageSchema.optional().describe('For a link, which cannot set `Accept-Language`'),
});
export type OverviewExportQuery = z.output<typeof overviewExportQuerySchema>;

const intervalSchema = z.enum(['day', 'week', 'month', 'year']);
export type Interval = z.infer<typeof intervalSchema>;

const minutes = z.int().nullable().describe('From opening to resolving; null when none is resolved');

const paretoBar = {
  count: z.int(),
  cumulative_share: z.number().describe('Of this and every bar before it, from 0 to 1'),
  total_minutes: z.int().describe('Summed over those that are resolved'),
};

export const overviewSchema = z
  .object({
    from: z.iso.date(),
    to: z.iso.date(),
    count: z.int().describe('Incidents opened on those days'),
    interval: intervalSchema,
    over_time: z.array(
      z.object({
        start: z.iso.date().describe('A week starts on Monday'),
        count: z.int(),
        resolved: z.int().describe('How many of those are resolved by now'),
        median_minutes: minutes,
      }),
    ),
    time_to_resolve: z.object({
      count: z.int(),
      median_minutes: minutes,
      p90_minutes: minutes,
      bands: z.array(
        z.object({ under_minutes: z.int().nullable().describe('Null on the last'), count: z.int() }),
      ),
    }),
    by_equipment: z
      .array(z.object({ equipment: z.string().nullable().describe('Null for all the rest'), ...paretoBar }))
      .describe('The most frequent first'),
    without_equipment: z.int().describe('Incidents that name none, and so are not in `by_equipment`'),
    by_type: z.array(z.object({ incident_type: incidentTypeSchema, ...paretoBar })),
    open_now: z
      .object({
        count: z.int(),
        by_severity: z.object({ low: z.int(), medium: z.int(), high: z.int(), critical: z.int() }),
        rooms: z
          .array(
            z.object({
              room_id: z.uuid(),
              incident_no: z.string(),
              title: z.string(),
              severity: severitySchema,
              equipment: z.string().nullable(),
              created_at: timestamp,
              open_minutes: z.int(),
            }),
          )
          .describe('The most severe, then the oldest; at most 20'),
      })
      .describe('Every active incident, whenever it was opened'),
  })
  .meta({ id: 'Overview' });
export type Overview = z.infer<typeof overviewSchema>;
