import { sum } from '../prompt/token-budget.js';

interface Sized {
  seq: number;
  tokens: number;
}

/**
 * Divides items, in order of `seq`, into runs that fit `capacity`. Cuts fall on round binary numbers, and a `seq`
 * never changes, so an edit, a deletion or a new message moves only the cuts beside it. Filling each chunk in
 * turn would move every later one, and lose its saved digest.
 */
export function chunksOf<Item extends Sized>(items: readonly Item[], capacity: number): Item[][] {
  const fits = (run: readonly Item[]): boolean => sum(run.map(({ tokens }) => tokens)) <= capacity;
  if (items.length === 0) return [];
  if (items.length === 1 || fits(items)) return [[...items]];

  const cut = roundestCut(items);
  const [before, after] = [chunksOf(items.slice(0, cut), capacity), chunksOf(items.slice(cut), capacity)];
  const seam = [...before.slice(-1), ...after.slice(0, 1)].flat();
  return fits(seam) ? [...before.slice(0, -1), seam, ...after.slice(1)] : [...before, ...after];
}

function roundestCut(items: readonly Sized[]): number {
  const [first, last] = [items.at(0)?.seq ?? 0, items.at(-1)?.seq ?? 0];
  // The parts of one long message, or several notes on one message.
  if (first === last) return Math.floor(items.length / 2);
  const highestDifferingBit = 31 - Math.clz32(first ^ last);
  const boundary = (last >> highestDifferingBit) << highestDifferingBit;
  return items.findIndex(({ seq }) => seq >= boundary);
}
