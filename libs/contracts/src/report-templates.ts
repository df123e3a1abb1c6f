import { z } from 'zod';

export const DEFAULT_TEMPLATE = 'standard';

export const reportTemplateSchema = z
  .object({
    name: z.string(),
    label: z.string(),
    parts: z
      .array(z.object({ path: z.string(), label: z.string(), hint: z.string().nullable() }))
      .describe(
        'What can be edited, in the order of the document. `path` is a key of `content`, or `passages.<key>`',
      ),
  })
  .meta({ id: 'ReportTemplate' });
export type ReportTemplate = z.infer<typeof reportTemplateSchema>;
