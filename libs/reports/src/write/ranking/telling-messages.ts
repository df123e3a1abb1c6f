import type { SnapshotMessage } from '../../collect/snapshot.js';
import { select, seqsOf } from './selection.js';
import { storyOf } from './story.js';

/** At most `limit` messages that say most, pinned ones before all others, in the room's order. */
export function tellingMessages(messages: readonly SnapshotMessage[], limit: number): SnapshotMessage[] {
  const seqs = new Set(select(storyOf(messages), limit).flatMap(seqsOf));
  return messages.filter(({ seq }) => seqs.has(seq));
}
