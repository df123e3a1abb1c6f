import { z } from 'zod';

const stateSchema = z.enum(['ok', 'error']);

export const livenessSchema = z.object({ status: z.literal('ok') });
export type Liveness = z.infer<typeof livenessSchema>;

export const readinessSchema = z.object({
  status: stateSchema,
  checks: z.object({ database: stateSchema, queue: stateSchema, storage: stateSchema }),
});
export type Readiness = z.infer<typeof readinessSchema>;

/** What the product cannot do without. The queue is on Redis where there is one. */
export type Part = keyof Readiness['checks'];
