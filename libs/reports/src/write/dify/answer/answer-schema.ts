import { z } from 'zod';
import type { ReportContent } from '#libs/contracts';
import type { Snapshot } from '../../../collect/snapshot.js';
import { storableText } from '../storable-text.js';

const text = z.string().transform((value) => storableText(value).trim());
const optionalText = text.nullish().transform((value) => value ?? '');
const flag = z.union([z.boolean(), z.stringbool()]);

/** False for a blank left as the prompt showed it. */
function saysSomething(value: string): boolean {
  return /[\p{L}\p{N}]/u.test(value);
}

/** Strict about what a report says, lenient about how a model spells it. */
export function answerSchema({ room, messages }: Snapshot): z.ZodType<ReportContent> {
  const seqs = new Set(messages.map((message) => message.seq));
  const sources = z
    .array(z.unknown())
    .catch([])
    .transform((cited) => [...new Set(cited.map(seqOf))].filter((seq) => seqs.has(seq)));

  return z.preprocess(
    unwrap,
    z.object({
      summary: z.object({ content: text.refine(saysSomething, 'is blank'), sources }),
      timeline: z.object({ events: z.array(z.object({ time: optionalText, description: text, sources })) }),
      participants: z.object({ members: z.array(z.object({ name: text, role: optionalText })) }),
      resolution_process: z.object({ content: text, sources }),
      current_status: z
        .object({ description: text })
        .transform(({ description }) => ({ status: room.status, description })),
      final_resolution: z
        .object({ has_resolution: flag, content: optionalText, sources })
        .transform((final) => ({
          ...final,
          has_resolution: final.has_resolution && saysSomething(final.content),
        })),
    }),
  );
}

/** Models write 12, "12" and "#12" alike. */
function seqOf(source: unknown): number {
  if (typeof source === 'number') return source;
  return typeof source === 'string' ? Number(/^#?(\d+)$/.exec(source.trim())?.[1]) : NaN;
}

/** Takes the report out of `{ "report": … }` or `[ … ]`. */
function unwrap(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || 'summary' in value) return value;
  const inner: unknown[] = Object.values(value);
  return inner.length === 1 ? inner[0] : value;
}
