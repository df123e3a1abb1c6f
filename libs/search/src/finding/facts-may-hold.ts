import { fold } from '../text/fold.js';
import { partsOf } from '../text/words.js';

/**
 * A condition on `rooms room` that the index answers. It keeps every room whose facts hold all the words, indexed yet
 * or not, and some others: it spares the caller's own, exact condition from reading each room of the plant.
 */
export function factsMayHold(words: string): { condition: string; parameters: { factParts: string } } {
  return {
    condition: `room.room_id IN (
      SELECT source_id FROM search_entries WHERE kind = 'room' AND search_grams(folded) @> search_grams(:factParts)
      UNION ALL SELECT room_id FROM search_backlog WHERE part = 'records'
    )`,
    parameters: { factParts: partsOf(fold(words)).join(' ') },
  };
}
