export interface Amount {
  quantity: number;
  /** Where one was typed after the number. */
  unit?: string;
}

/**
 * Separators must part whole thousands: 1,20 is a slip or a decimal comma, and either guess could be wrong.
 * Twelve digits and three decimals are what a double, and a number format's default, keep exactly.
 */
const WHOLE = /\d{1,12}|[1-9]\d{0,2}(?:[, ]\d{3}){1,3}/;
const AMOUNT = new RegExp(
  String.raw`^(?<number>(?:${WHOLE.source})(?:\.\d{1,3})?|\.\d{1,3}) ?(?<unit>\p{L}{1,20}\.?)?$`,
  'u',
);

/** These change the number, so they are no unit: 2箱半, 100多顆, 1萬二. */
const QUALIFIER = /[半多餘幾約一二兩三四五六七八九]|左右|以[上下內]/;

/** A quantity as people type it: 1,200 or １２００ or 1200 pcs. Nothing, where it is not exactly one number. */
export function readAmount(typed: string | number): Amount | undefined {
  const plain = String(typed)
    // Not the whole of NFKC, which would read 10² as 102.
    .replace(/[\uff01-\uff5e\u3300-\u33ff]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
  const { number, unit } = AMOUNT.exec(plain)?.groups ?? {};
  if (!number || QUALIFIER.test(unit ?? '')) return undefined;
  return { quantity: Number(number.replace(/[, ]/g, '')), unit };
}
