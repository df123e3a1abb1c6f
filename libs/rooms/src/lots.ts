import { lotKey } from '#libs/contracts';

/** LOT numbers are the same in any case; the first spelling stays. */
export function distinctLots(lots: readonly string[]): string[] {
  const byKey = new Map<string, string>();
  for (const lot of lots) if (!byKey.has(lotKey(lot))) byKey.set(lotKey(lot), lot);
  return [...byKey.values()];
}

export function lotsWithout(lots: readonly string[], unwanted: readonly string[]): string[] {
  const keys = new Set(unwanted.map(lotKey));
  return lots.filter((lot) => !keys.has(lotKey(lot)));
}
