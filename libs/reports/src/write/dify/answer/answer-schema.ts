import { z } from 'zod';
import type { ReportContent, RoomStatus } from '#libs/contracts';
import { flag, optionalText, saysSomething, sources, text } from './fields.js';

/** Strict about what a report says, lenient about how a model spells it. */
export function answerSchema(status: RoomStatus, mend: (text: string) => string): z.ZodType<ReportContent> {
  const prose = text.transform(mend);
  const optionalProse = optionalText.transform(mend);
  return z.preprocess(
    unwrap,
    z.object({
      summary: z.object({ content: prose.refine(saysSomething, 'is blank'), sources }),
      timeline: z.object({ events: z.array(z.object({ time: optionalProse, description: prose, sources })) }),
      participants: z.object({ members: z.array(z.object({ name: prose, role: optionalProse })) }),
      resolution_process: z.object({ content: prose, sources }),
      current_status: z
        .object({ description: prose })
        .transform(({ description }) => ({ status, description })),
      final_resolution: z
        .object({ has_resolution: flag, content: optionalProse, sources })
        .transform((final) => ({
          ...final,
          has_resolution: final.has_resolution && saysSomething(final.content),
        })),
    }),
  );
}

/** Takes the report out of `{ "report": … }` or `[ … ]`. */
function unwrap(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || 'summary' in value) return value;
  const inner: unknown[] = Object.values(value);
  return inner.length === 1 ? inner[0] : value;
}
