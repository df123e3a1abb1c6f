import { randomUUID } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import type { Actor } from '#libs/access';
import type { ImportFields } from '#libs/contracts';
import { MemberEntity, RoomEntity } from '#libs/database';
import { insertRoom, nextIncidentNumber } from '#libs/rooms';
import { localDate } from '#libs/time';
import type { Conversation } from './reading/conversation.js';

/** Each message takes a revision of its own, so that whoever catches up or indexes by revision can page. */
const INSERT_BATCH = `
  INSERT INTO messages (
    message_id, room_id, seq, revision, imported_as, imported_sender, message_type, content, mentions, pinned, created_at
  )
  SELECT gen_random_uuid(), $1, seq, seq, kind, sender,
    CASE kind WHEN 'notice' THEN 'system' ELSE 'text' END, text, '{}', false, at
  FROM json_to_recordset($2) AS message (seq integer, kind text, sender text, text text, at timestamptz)`;

/** Nobody sees the room before the caller's transaction commits, so it needs no lock. */
export async function insertImportedRoom(
  manager: EntityManager,
  actor: Actor,
  fields: ImportFields,
  { title, startedAt, endedAt, messageCount, batches }: Conversation,
  timeZone: string,
): Promise<RoomEntity> {
  // Taking a number locks that day's counter until the commit. It is taken last, or a long import
  // would keep a line that has just stopped from opening its room.
  const opening = { incidentNo: randomUUID(), openedAt: startedAt };
  const { room } = await insertRoom(manager, actor, { ...fields, title: fields.title ?? title }, opening);
  const { roomId } = room;
  for (const batch of batches) await manager.query(INSERT_BATCH, [roomId, batch]);

  const finished = {
    incidentNo: await nextIncidentNumber(manager, localDate(startedAt, timeZone)),
    status: fields.status ?? room.status,
    resolvedAt: fields.status === 'resolved' ? endedAt : null,
    resolutionNotes: fields.resolution_notes ?? null,
    // Now, so that the room heads its owner's list.
    lastActivityAt: new Date(),
    lastSeq: messageCount,
    revision: messageCount,
  };
  await manager.update(RoomEntity, { roomId }, finished);
  await manager.update(
    MemberEntity,
    { roomId },
    { lastReadSeq: messageCount, addedAt: finished.lastActivityAt },
  );
  return Object.assign(room, finished);
}
