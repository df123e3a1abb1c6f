import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE = 200;

/** Works through a long room a slice at a time, so that chat and HTTP in the same process get their turns. */
export async function inSlices<Item, Result>(
  items: readonly Item[],
  work: (slice: Item[]) => Result[],
): Promise<Result[]> {
  const results: Result[][] = [];
  for (let start = 0; start < items.length; start += SLICE) {
    await nextTurn();
    results.push(work(items.slice(start, start + SLICE)));
  }
  return results.flat();
}
