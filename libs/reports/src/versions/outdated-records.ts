import { isDeepStrictEqual } from 'node:util';
import { type RoomRecord, roomRecordSchema } from '#libs/contracts';
import type { RoomRecords } from '../saved-snapshots.js';

const RECORDS: Record<RoomRecord, (records: RoomRecords) => unknown> = {
  facts: ({ room }) => [
    [
      room.title,
      room.incident_type,
      room.severity,
      room.location,
      room.equipment,
      room.description,
      room.lots,
    ],
    // Archiving is no news.
    [room.resolved_at, room.resolution_notes],
  ],
  actions: ({ actions = [] }) => actions,
  dispositions: ({ dispositions = [] }) => dispositions,
};

/** What a version prints straight from the room, and the room has since changed. */
export function outdatedRecords(seen: RoomRecords, now: RoomRecords): RoomRecord[] {
  return roomRecordSchema.options.filter(
    (name) => !isDeepStrictEqual(RECORDS[name](seen), RECORDS[name](now)),
  );
}
