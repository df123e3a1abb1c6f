import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 60_000;

/** Asks until the answer is truthy, and gives that answer. */
export async function eventually<T>(
  what: string,
  ask: () => T | Promise<T>,
): Promise<NonNullable<Exclude<T, false>>> {
  const deadline = Date.now() + PATIENCE_MS;
  while (Date.now() < deadline) {
    const answer = await ask();
    if (answer) return answer as NonNullable<Exclude<T, false>>;
    await sleep(25);
  }
  throw new Error(`Gave up waiting for ${what}`);
}
