import { z } from 'zod';
import { userIdSchema } from '#libs/contracts';

// Each message is our own wording: a library's could quote the value, which may be a secret.

export function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(min, error).max(max, error));
}

export function positiveNumber(max: number): z.ZodType<number, string> {
  const error = `must be a number above 0, at most ${max}`;
  return z.string().transform(Number).pipe(z.number(error).positive(error).max(max, error));
}

export function oneOf<const Values extends readonly string[]>(
  ...values: Values
): z.ZodType<Values[number], string> {
  return z
    .string()
    .toLowerCase()
    .pipe(z.enum(values, `must be one of ${values.join(', ')}`));
}

export function url(example: string, ...protocols: string[]): z.ZodString {
  return z
    .string()
    .refine(
      (value) => URL.canParse(value) && protocols.includes(new URL(value).protocol.slice(0, -1)),
      `must be a URL such as ${example}`,
    );
}

/** Items apart by commas, semicolons or spaces. */
export function list(isItem: (item: string) => boolean, error: string): z.ZodType<string[], string> {
  return z
    .string()
    .transform((value) =>
      value
        .normalize('NFKC')
        .toLowerCase()
        .split(/[\s,;、]+/)
        .filter(Boolean),
    )
    .refine((items) => items.every(isItem), error);
}

export function isAddress(value: string): boolean {
  return userIdSchema.safeParse(value).success;
}
