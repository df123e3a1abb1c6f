import { z } from 'zod';
import type { Page } from '#libs/contracts';
import { InvalidInput } from './invalid-input.js';

/** PostgreSQL has no year 0. */
export const timeKey = z.iso.datetime().regex(/^[1-9]/);

/** The key of a list that is ordered by time; the id settles ties. */
export const timeAndIdKey = z.tuple([timeKey, z.uuid()]);

/** `rows` were fetched with `limit + 1`: the extra one only shows that there is a next page. */
export function pageFrom<Row, Item>(
  rows: Row[],
  limit: number,
  { present, keyOf }: { present: (row: Row) => Item; keyOf: (row: Row) => unknown },
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit).map((row) => present(row)),
    next_cursor: last ? Buffer.from(JSON.stringify(keyOf(last))).toString('base64url') : null,
  };
}

export function decodeCursor<Key>(cursor: string | undefined, key: z.ZodType<Key>): Key | undefined {
  if (!cursor) return undefined;
  try {
    return key.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw new InvalidInput({
      field: 'cursor',
      problem: { 'zh-TW': '必須是上一頁的 next_cursor', en: 'must be the next_cursor of the page before' },
    });
  }
}
