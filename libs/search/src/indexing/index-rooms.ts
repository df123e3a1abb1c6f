import type { EntityManager } from 'typeorm';
import { importedSenderId } from '#libs/contracts';
import { ReportEntity, RoomEntity } from '#libs/database';
import { MESSAGE_TEXT, MESSAGES, OPENING_MESSAGES, textOfReport, textOfRoom } from '../sources.js';
import { putBack, takeChanges, type TakenRoom } from './backlog.js';
import { type Entry, writeEntries } from './entries.js';
import { writeProfile } from './profile.js';
import { STEP } from './steps.js';

type MessageEntry = Entry & { seq: number; revision: number };

/** Takes rooms that the caller has locked a step towards being indexed, and gives those that need another. */
export async function indexRooms(transaction: EntityManager, roomIds: string[]): Promise<string[]> {
  const rooms = await takeChanges(transaction, roomIds);
  if (rooms.length === 0) return [];
  const messages = await changedMessages(transaction, rooms);

  const entries: Entry[] = [...messages];
  for (const { room_id, records_changed } of rooms) {
    if (records_changed || messages.some((one) => one.room_id === room_id && one.seq <= OPENING_MESSAGES)) {
      entries.push(...(await profileRoom(transaction, room_id)));
    }
  }
  await writeEntries(transaction, entries);
  if (messages.length === 0) return [];

  const reached = new Map(messages.map(({ room_id, revision }) => [room_id, revision]));
  await transaction.query(
    `UPDATE search_rooms SET indexed_revision = reached.revision
     FROM unnest($1::uuid[], $2::int[]) reached (room_id, revision) WHERE search_rooms.room_id = reached.room_id`,
    [[...reached.keys()], [...reached.values()]],
  );
  const unfinished = rooms.filter(
    (room) => (reached.get(room.room_id) ?? room.indexed_revision) < room.revision,
  );
  await putBack(transaction, unfinished);
  return unfinished.map(({ room_id }) => room_id);
}

/** Every new, edited or deleted message has taken a revision of its own. */
async function changedMessages(manager: EntityManager, rooms: TakenRoom[]): Promise<MessageEntry[]> {
  const rows = await manager.query<MessageEntry[]>(
    `SELECT * FROM (
       SELECT changed.*, sum(bytes) OVER (ORDER BY room_id, revision ROWS UNBOUNDED PRECEDING) - bytes AS bytes_before
       FROM unnest($1::uuid[], $2::int[]) due (id, indexed_revision), LATERAL (
         SELECT message.message_id AS source_id, message.room_id, message.created_at, message.seq, message.revision,
           CASE WHEN message.file_id IS NULL THEN 'message' ELSE 'file' END AS kind,
           message.sender_id, message.imported_sender, ${MESSAGE_TEXT} AS text, octet_length(message.content) AS bytes
         FROM ${MESSAGES}
         WHERE message.room_id = due.id AND message.revision > due.indexed_revision
         ORDER BY message.revision LIMIT ${STEP.messages}
       ) changed
     ) step
     WHERE bytes_before < ${STEP.bytes} ORDER BY room_id, revision LIMIT ${STEP.messages}`,
    [rooms.map(({ room_id }) => room_id), rooms.map(({ indexed_revision }) => indexed_revision)],
  );
  return rows.map((row) => ({
    ...row,
    sender_id: row.sender_id ?? importedSenderId(row.imported_sender ?? ''),
  }));
}

/** Writes the room's profile, and gives the entries of its facts and reports, which were read for that. */
async function profileRoom(manager: EntityManager, roomId: string): Promise<Entry[]> {
  const room = await manager.findOneByOrFail(RoomEntity, { roomId });
  const reports = await manager.find(ReportEntity, {
    select: { reportId: true, generatedAt: true, reportJson: true },
    where: { roomId, status: 'completed' },
    order: { generatedAt: 'DESC' },
  });
  await writeProfile(manager, room, reports[0]?.reportJson);
  return [
    { source_id: roomId, room_id: roomId, kind: 'room', created_at: room.createdAt, text: textOfRoom(room) },
    ...reports.map(({ reportId, generatedAt, reportJson }): Entry => {
      const text = reportJson && textOfReport(reportJson);
      return { source_id: reportId, room_id: roomId, kind: 'report', created_at: generatedAt, text };
    }),
  ];
}
