import { userIdSchema } from '#libs/contracts';

const LONGEST_DETAIL = 100;

export function asAddress(value: unknown): string | undefined {
  return userIdSchema.safeParse(value).data;
}

/** A name, office or title as a local account could have it. An odd one is mended: it must not keep its owner out. */
export function asDetail(value: unknown): string | null {
  if (typeof value !== 'string') return null;
  const oneLine = value.replace(/[\p{Cc}\p{Surrogate}\u2028\u2029]+/gu, ' ').trim();
  return Array.from(oneLine).slice(0, LONGEST_DETAIL).join('').trim() || null;
}
