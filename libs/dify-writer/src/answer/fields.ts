import { z } from 'zod';
import { storableText } from '../storable-text.js';

// The parts that a model's answers are made of, however it spells them.

export const text = z.string().transform((value) => storableText(value).trim());
export const optionalText = text.nullish().transform((value) => value ?? '');
export const flag = z.union([z.boolean(), z.stringbool()]);

/** Each once. A number that names no message stays, for the check to find. */
export const sources = z
  .unknown()
  .optional()
  .transform((cited) => [...new Set([cited].flat().flatMap(seqsOf))]);

/** False for a blank left as the prompt showed it. */
export function saysSomething(value: string): boolean {
  return /[\p{L}\p{N}]/u.test(value);
}

/** Models write 12, "12", "#12" and "#12, #15" alike. */
function seqsOf(source: unknown): number[] {
  const spelling = typeof source === 'number' || typeof source === 'string' ? String(source) : '';
  const parts = spelling.normalize('NFKC').split(/[\s,、#]+/);
  return parts.filter((part) => /^\d{1,9}$/.test(part)).map(Number);
}
