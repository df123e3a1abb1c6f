import { z } from 'zod';
import type { ReportContent, RoomStatus } from '#libs/contracts';
import { type Field, fitContent, passagesOf, type Template } from '#libs/outline';
import { askedFields } from '../prompt/report-format.js';
import { flag, optionalText, saysSomething, sources, text } from './fields.js';
import { passagesSchema, withPassagesGathered } from './passages-schema.js';

/** Strict about what a report says, lenient about how a model spells it. */
export function answerSchema(
  status: RoomStatus,
  template: Template,
  mend: (text: string) => string,
): z.ZodType<ReportContent> {
  const prose = text.transform(mend);
  const optionalProse = optionalText.transform(mend);
  const ignored = z
    .unknown()
    .optional()
    .transform(() => undefined);
  const ifAsked = <Value>(field: Field, schema: z.ZodType<Value>): z.ZodType<Value | undefined> =>
    askedFields(template).includes(field) ? schema : ignored;
  const keys = passagesOf(template).map(({ key }) => key);
  return z.preprocess(
    (value) => withPassagesGathered(unwrap(value), keys),
    z
      .object({
        summary: z.object({ content: prose.refine(saysSomething, 'is blank'), sources }),
        timeline: ifAsked(
          'timeline',
          z.object({ events: z.array(z.object({ time: optionalProse, description: prose, sources })) }),
        ),
        participants: ifAsked(
          'participants',
          z.object({ members: z.array(z.object({ name: prose, role: optionalProse })) }),
        ),
        resolution_process: ifAsked('resolution_process', z.object({ content: prose, sources })),
        current_status: ifAsked('current_status', z.object({ description: prose })).transform((current) => ({
          status,
          description: current?.description ?? '',
        })),
        final_resolution: ifAsked(
          'final_resolution',
          z.object({ has_resolution: flag, content: optionalProse, sources }).transform((final) => ({
            ...final,
            has_resolution: final.has_resolution && saysSomething(final.content),
          })),
        ),
        passages: keys.length > 0 ? passagesSchema(mend) : ignored,
      })
      .transform((draft) => fitContent(draft, template)),
  );
}

/** Takes the report out of `{ "report": … }` or `[ … ]`. */
function unwrap(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || 'summary' in value) return value;
  const inner: unknown[] = Object.values(value);
  return inner.length === 1 ? inner[0] : value;
}
