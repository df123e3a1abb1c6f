import { z } from 'zod';

export const LIMITS = {
  messageLength: 20_000,
  titleLength: 200,
  lotLength: 64,
  lotsPerRoom: 500,
  minPasswordLength: 8,
  messagesPerPage: 500,
} as const;

/** PostgreSQL stores neither NUL nor half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;

/** Text pasted from a web page can be nothing but zero-width characters. */
export const VISIBLE = /[^\s\p{Cf}\p{Cc}]/u;

/** Text as typed. Its length is counted in characters, so an emoji is one. */
export function text(maxLength: number): z.ZodString {
  return z
    .string()
    .check(({ value, issues }) => {
      if (value.length > maxLength && Array.from(value).length > maxLength) {
        issues.push({ code: 'too_big', origin: 'string', maximum: maxLength, inclusive: true, input: value });
      }
    })
    .refine((value) => !UNSTORABLE.test(value), { params: { rule: 'storable' } })
    .meta({ maxLength });
}

/** A name or title: trimmed, on one line and never empty. */
export function line(maxLength: number): z.ZodString {
  return text(maxLength)
    .overwrite((value) => value.replace(/\s*[\r\n\t\u2028\u2029]\s*/g, ' ').trim())
    .refine((value) => VISIBLE.test(value), { params: { rule: 'filled' } });
}

export const timestamp = z.iso.datetime();

export const userIdSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  // Looser than z.email(): company directories use hosts such as `plant` with no dot.
  .refine((value) => /^[^\s@\p{C}]+@[^\s@/\p{C}]+$/u.test(value), { params: { rule: 'address' } });

export const clientIdSchema = text(128).min(1);

export const seqSchema = z.int().min(0).max(2_147_483_647);

/** A `seq` or a revision in a query string. */
export const seqParameter = z.coerce.number().pipe(seqSchema);

/** A day in a query string, far enough from the calendar's ends to be taken in any zone. */
export const dayParameter = z.iso.date().regex(/^[1-8]/);

/** A year typed as 26, or as the 115 of Taiwan's calendar, would be overdue by two millennia. */
const THIS_MILLENNIUM = /^2/;

export const dueDateSchema = z.iso.date().regex(THIS_MILLENNIUM);

/** When something was done, for those who record it later. */
export const statedTimeSchema = z.iso.datetime({ offset: true }).regex(THIS_MILLENNIUM);
