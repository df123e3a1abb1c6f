import type { RoomStatus } from '#libs/contracts';
import type { Snapshot, SnapshotRoom } from '#libs/snapshot';
import { type Line, snapshotOf } from '../snapshots.js';

/** A fictional incident. A model wrote it and labelled it. */
export interface Incident {
  snapshot: Snapshot;
  /** What someone who missed it must learn. Each is words from the chat; `|` divides alternatives. */
  keyFacts: string[];
  /** Words of the true cause, written as a key fact is, or null when the room never establishes one. */
  cause: string | null;
  /** Words of explanations that proved wrong or were never confirmed. */
  falseLeads: string[];
}

export function tells(text: string, fact: string): boolean {
  return fact.split('|').some((words) => text.includes(words));
}

/**
 * A room from a script with one `sender: text` a line. `📌` before the text pins it, `📷` makes it a caption,
 * `^2` makes it a reply to the message two above, and `=> resolved notes` or `=> active` changes the status.
 */
export function roomOf(script: string, facts: Partial<SnapshotRoom> = {}): Snapshot {
  let status: RoomStatus = 'active';
  let notes: string | null = null;
  const lines = script
    .trim()
    .split('\n')
    .map((line, index): Line => {
      const [, sender, marks, back, text] = /^\s*(.+?): ([📌📷]*)(?:\^(\d+))? ?(.*)$/u.exec(line)!;
      const change = /^=> (\w+) ?(.*)$/.exec(text!);
      if (change) {
        const [from, to, resolution_notes] = [status, change[1] as RoomStatus, change[2] || null];
        [status, notes] = [to, to === 'archived' ? notes : resolution_notes];
        const event = { kind: 'status_changed', from, to, resolution_notes } as const;
        return [sender!, `${sender} ${to} ${change[2]}`, { message_type: 'system', event }];
      }
      const picture = marks!.includes('📷')
        ? ({ message_type: 'image', file_id: `file-${index}` } as const)
        : {};
      const reply_to_seq = back ? index + 1 - Number(back) : null;
      return [sender!, text!, { pinned: marks!.includes('📌'), reply_to_seq, ...picture }];
    });
  return snapshotOf(lines, { room: { status, resolution_notes: notes, ...facts } });
}
