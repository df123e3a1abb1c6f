import type { Snapshot } from '#libs/snapshot';
import { Room } from './room/room.js';
import { readClaim, spellingsOf } from './statement/claim.js';
import { Comparison } from './statement/comparison.js';
import { Fit } from './statement/fit.js';

/** The values in a text that these messages and the room's facts do not support, as it spells them. No others are sought. */
export function missingValues(
  text: string,
  messages: readonly { seq: number }[],
  snapshot: Snapshot,
): string[] {
  const room = Room.of(snapshot);
  const claim = readClaim(text, room);
  const sources = messages.flatMap(({ seq }) => room.source(seq) ?? []);
  // The text may be older than a correction, which is then told after it.
  const later = new Set([...room.corrections.values()].map(({ by }) => by.message.seq));
  return spellingsOf(new Comparison(new Fit(room, claim), sources, later).missing(), claim);
}
