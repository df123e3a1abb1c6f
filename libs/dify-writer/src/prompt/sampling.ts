import { tellingMessages } from '#libs/ranking';
import type { SnapshotMessage } from '#libs/snapshot';

const HEAT_SIZE = 200;
/** Of each heat, the most that goes on to the next round. */
const SURVIVING_SHARE = 0.1;
const MIN_SURVIVORS = 10;
const MAX_FINALISTS = 200;

/** At most `count` items, evenly spaced from the first on. */
export function evenly<Item>(items: readonly Item[], count: number): Item[] {
  return items.filter((_item, index) => count > 0 && (index * count) % items.length < count);
}

/** Ranking thousands of messages at once takes seconds, so they meet in heats until few enough are left. */
export function finalistsOf(messages: readonly SnapshotMessage[]): readonly SnapshotMessage[] {
  if (messages.length <= MAX_FINALISTS) return messages;
  const heats = Array.from({ length: Math.ceil(messages.length / HEAT_SIZE) }, (_, index) =>
    messages.slice(index * HEAT_SIZE, (index + 1) * HEAT_SIZE),
  );
  const survivors = heats.flatMap((heat) =>
    tellingMessages(heat, Math.max(MIN_SURVIVORS, Math.ceil(heat.length * SURVIVING_SHARE))),
  );
  return finalistsOf(survivors);
}
