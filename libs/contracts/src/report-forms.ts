import { z } from 'zod';

export const formVersionSchema = z.int32().min(1);

export const formsInUseSchema = z
  .object({
    items: z
      .array(z.object({ template: z.string(), version: formVersionSchema, filename: z.string() }))
      .describe('At most one for each template. A template that is not listed has the built-in layout'),
  })
  .meta({ id: 'FormsInUse' });
export type FormsInUse = z.infer<typeof formsInUseSchema>;
