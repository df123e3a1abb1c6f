import { setImmediate } from 'node:timers/promises';

const TURN_MS = 10;
/** Shared by all loops, so that many short ones in a row also give way. */
let turnStarted = 0;

/** A loop that lets the process carry the chat while a large file is read. */
export async function paced<T>(items: Iterable<T>, visit: (item: T, index: number) => void): Promise<void> {
  let index = 0;
  for (const item of items) {
    visit(item, index++);
    if (performance.now() - turnStarted > TURN_MS) {
      await setImmediate();
      turnStarted = performance.now();
    }
  }
}

export function* chunksOf(bytes: Buffer, size = 64 * 1024): Generator<Buffer> {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}
