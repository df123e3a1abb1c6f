import { z } from 'zod';
import { LIMITS, statedTimeSchema, text, timestamp, userIdSchema } from './fields.js';
import type { Localised } from './labels.js';
import { pageQuerySchema } from './paging.js';
import { lotSchema } from './rooms.js';

export const lotDecisionSchema = z.enum(['hold', 'release', 'retest', 'rework', 'use_as_is', 'scrap']);
export type LotDecision = z.infer<typeof lotDecisionSchema>;

export const LOT_DECISION_LABELS: Record<LotDecision, Localised> = {
  hold: { 'zh-TW': '扣留', en: 'Hold' },
  release: { 'zh-TW': '放行', en: 'Release' },
  retest: { 'zh-TW': '重測', en: 'Retest' },
  rework: { 'zh-TW': '重工', en: 'Rework' },
  use_as_is: { 'zh-TW': '特採', en: 'Use as is' },
  scrap: { 'zh-TW': '報廢', en: 'Scrap' },
};

export const PORTIONS_PER_LOT = 20;

/** LOT numbers are the same in any case. `lotSchema` has already made them one width. */
export function lotKey(lot: string): string {
  return lot.toUpperCase();
}

const portionSchema = z.object({
  quantity: z.number().nullable(),
  unit: z.string().nullable(),
  decision: lotDecisionSchema.nullable(),
  reason: z.string().nullable(),
  decided_by: z.string().nullable(),
  decided_by_name: z.string().nullable(),
  decided_at: timestamp.nullable(),
});
export type Portion = z.infer<typeof portionSchema>;

export const dispositionSchema = z
  .object({
    lot: z.string(),
    version: z.int().describe('0 until something is recorded. Send it back with a change'),
    portions: z.array(portionSchema).describe('One, unless the LOT is split; none while nothing is recorded'),
  })
  .meta({ id: 'Disposition' });
export type Disposition = z.infer<typeof dispositionSchema>;

const portionInputSchema = z
  .object({
    quantity: z
      .union([z.number(), text(100)])
      .nullable()
      .describe('A number, or text as it is typed: 1,200 or １２００ or 1200 pcs'),
    unit: text(20).trim().nullable(),
    decision: lotDecisionSchema.nullable(),
    reason: text(1000).trim().nullable(),
    decided_by: userIdSchema.describe('A member. When left out, whoever changes the decision'),
    decided_at: statedTimeSchema.describe(
      'When left out, the moment at which the decision or its decider is changed',
    ),
  })
  .partial()
  .strict();
export type PortionInput = z.output<typeof portionInputSchema>;

const lotAsSeenSchema = z.strictObject({
  lot: lotSchema,
  version: z.int().min(0).default(0).describe('The one that the caller saw'),
});
export type LotAsSeen = z.output<typeof lotAsSeenSchema>;

export const updateDispositionSchema = portionInputSchema.extend({
  ...lotAsSeenSchema.shape,
  portions: z
    .array(portionInputSchema)
    .max(PORTIONS_PER_LOT)
    .optional()
    .describe('Replaces all that the LOT has, in place of the fields of a single portion'),
});
export type UpdateDisposition = z.output<typeof updateDispositionSchema>;

export const decideLotsSchema = portionInputSchema.omit({ quantity: true, unit: true }).extend({
  lots: z.array(lotAsSeenSchema).min(1).max(LIMITS.lotsPerRoom),
  decision: lotDecisionSchema,
});
export type DecideLots = z.output<typeof decideLotsSchema>;

export const dispositionQuerySchema = pageQuerySchema.extend({
  limit: z.coerce.number().int().min(1).max(LIMITS.lotsPerRoom).default(LIMITS.lotsPerRoom),
});
