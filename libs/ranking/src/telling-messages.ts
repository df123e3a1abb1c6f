import type { SnapshotMessage } from '#libs/snapshot';
import { select } from './selection.js';
import { seqsOf } from './statement.js';
import { storyOf } from './story.js';

/** At most `limit` messages that say most, in the room's order. Pins come before all others, the newest first. */
export function tellingMessages(messages: readonly SnapshotMessage[], limit: number): SnapshotMessage[] {
  const story = storyOf(messages);
  const ranked = new Set([...story.pins.toReversed(), ...select(story, limit).flatMap(seqsOf)]);
  const kept = new Set([...ranked].slice(0, limit));
  return messages.filter(({ seq }) => kept.has(seq));
}
