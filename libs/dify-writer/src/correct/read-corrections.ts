import { z } from 'zod';
import { saysSomething, sources, text } from '../answer/fields.js';
import { findJson } from '../answer/find-json.js';
import type { Statement } from './statements.js';

/** A blank would drop the statement, so it counts as no change. */
const wording = text.refine(saysSomething).optional().catch(undefined);

const correctionSchema = z.object({
  path: text,
  time: wording,
  name: wording,
  role: wording,
  description: wording,
  content: wording,
  sources,
});

const answerSchema = z.union([
  z.array(z.unknown()),
  z.object({ corrections: z.array(z.unknown()) }).transform(({ corrections }) => corrections),
]);

/** By path. A `problem` completes the sentence "The answer …". */
export function readCorrections(
  answer: string,
): { corrections: Map<string, Statement> } | { problem: string } {
  const found = findJson(answer, 'corrections');
  if ('problem' in found) return found;
  const entries = answerSchema.safeParse(found.value).data;
  if (!entries) return { problem: 'holds no corrections' };
  const corrections = entries.flatMap((entry) => correctionSchema.safeParse(entry).data ?? []);
  return { corrections: new Map(corrections.map(({ path, ...correction }) => [path, correction])) };
}
