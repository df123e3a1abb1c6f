import { z } from 'zod';
import { timestamp } from './fields.js';
import { pageQuerySchema } from './paging.js';
import { DEFAULT_TEMPLATE } from './report-templates.js';
import { reportLanguageSchema } from './reports.js';

export const FORM_LIMITS = { fileMb: 10, unpackedMb: 40, xmlMb: 4, parts: 500, placeholders: 300 } as const;

const version = z.int32().min(1);

/** In a path or a cursor. */
export const formVersionSchema = z.coerce.number().pipe(version);

const template = z
  .string()
  .max(100)
  .default(DEFAULT_TEMPLATE)
  .describe('A name from `GET /api/reports/templates`');

const named = z.object({ name: z.string().describe('What stands between the braces'), label: z.string() });

export const placeholderSchema = named
  .extend({
    kind: z.enum(['line', 'block']).describe('A line fits anywhere; a block needs the body or a table in it'),
    within: z.string().nullable().describe('The block that holds this one, unless the form places it too'),
  })
  .meta({ id: 'Placeholder' });
export type Placeholder = z.infer<typeof placeholderSchema>;

export const reportFormSchema = z
  .object({
    version,
    template: z.string(),
    in_use: z.boolean(),
    filename: z.string(),
    size: z.int(),
    sha256: z.string(),
    placeholders: z.array(z.string()),
    left_out: z.array(named).describe('What the template has and this form gives no place'),
    uploaded_by: z.string(),
    uploaded_by_name: z.string(),
    uploaded_at: timestamp,
  })
  .meta({ id: 'ReportForm' });
export type ReportForm = z.infer<typeof reportFormSchema>;

export const formsInUseSchema = z
  .object({
    items: z
      .array(z.object({ template: z.string(), version, filename: z.string() }))
      .describe('At most one for each template. A template that is not listed has the built-in layout'),
  })
  .meta({ id: 'FormsInUse' });
export type FormsInUse = z.infer<typeof formsInUseSchema>;

export const formTemplateSchema = z.object({ template });
export type FormTemplate = z.output<typeof formTemplateSchema>;

export const formLanguageSchema = z.object({ language: reportLanguageSchema.default('zh-TW') });
export type FormLanguage = z.output<typeof formLanguageSchema>;

export const starterQuerySchema = formTemplateSchema.extend(formLanguageSchema.shape);
export type StarterQuery = z.output<typeof starterQuerySchema>;

export const formQuerySchema = pageQuerySchema.extend({ template: z.string().max(100).optional() });
export type FormQuery = z.output<typeof formQuerySchema>;

export const uploadFormSchema = formTemplateSchema.extend({
  use: z.stringbool().default(true).describe('False keeps the form without putting it in use'),
});
export type UploadForm = z.output<typeof uploadFormSchema>;

export const chooseFormSchema = formTemplateSchema
  .extend({ version: version.nullable().describe('Null for the built-in layout') })
  .strict()
  .meta({ id: 'ChooseForm' });
export type ChooseForm = z.output<typeof chooseFormSchema>;
