import type { EntityManager } from 'typeorm';
import { importedSenderId } from '#libs/contracts';
import { ReportEntity, RoomEntity } from '#libs/database';
import { select } from '../select.js';
import { MESSAGE_TEXT, MESSAGES, OPENING_MESSAGES, textOfReport, textOfRoom } from '../sources.js';
import { type Entry, writeEntries } from './entries.js';
import { writeProfile } from './profile.js';

/** One step keeps the event loop for a few milliseconds. */
const STEP_MESSAGES = 500;
const STEP_BYTES = 100_000;

/** `records` are the room's facts and reports. */
interface Change {
  change_id: string;
  part: 'messages' | 'records';
}

type MessageEntry = Entry & { seq: number; revision: number };

/**
 * Takes one room a step towards being indexed, in the caller's transaction, and resolves with whether that was the
 * last. The backlog is read before the room, so a change that commits meanwhile keeps its row for another step.
 */
export async function indexRoom(manager: EntityManager, roomId: string): Promise<boolean> {
  const changes = await select<Change>(
    manager,
    'SELECT change_id, part FROM search_backlog WHERE room_id = :roomId',
    { roomId },
  );
  if (changes.length === 0) return true;
  const room = await manager.findOneByOrFail(RoomEntity, { roomId });
  const messages = await changedMessages(manager, roomId);

  const recordsChanged = changes.some(({ part }) => part === 'records');
  if (recordsChanged || messages.some(({ seq }) => seq <= OPENING_MESSAGES))
    await indexRecords(manager, room);

  const reached = messages.at(-1)?.revision;
  if (reached !== undefined) {
    await writeEntries(manager, roomId, messages);
    await manager.query('UPDATE search_rooms SET indexed_revision = $2 WHERE room_id = $1', [
      roomId,
      reached,
    ]);
  }

  const moreMessages = reached !== undefined && reached < room.revision;
  const done = changes.filter(({ part }) => part === 'records' || !moreMessages);
  await manager.query('DELETE FROM search_backlog WHERE change_id = ANY ($1)', [
    done.map(({ change_id }) => change_id),
  ]);
  return !moreMessages;
}

/** Every new, edited or deleted message has taken a revision of its own. */
async function changedMessages(manager: EntityManager, roomId: string): Promise<MessageEntry[]> {
  const rows = await select<MessageEntry>(
    manager,
    `SELECT * FROM (
       SELECT message.message_id AS source_id, message.created_at, message.seq, message.revision,
         CASE WHEN message.file_id IS NULL THEN 'message' ELSE 'file' END AS kind,
         message.sender_id, message.imported_sender, ${MESSAGE_TEXT} AS text,
         sum(octet_length(message.content)) OVER (ORDER BY message.revision ROWS UNBOUNDED PRECEDING)
           - octet_length(message.content) AS bytes_before
       FROM ${MESSAGES}
       WHERE message.room_id = :roomId
         AND message.revision > coalesce((SELECT indexed_revision FROM search_rooms WHERE room_id = :roomId), 0)
       ORDER BY message.revision LIMIT ${STEP_MESSAGES}
     ) step
     WHERE bytes_before < ${STEP_BYTES} ORDER BY revision`,
    { roomId },
  );
  return rows.map((row) => ({
    ...row,
    sender_id: row.sender_id ?? importedSenderId(row.imported_sender ?? ''),
  }));
}

async function indexRecords(manager: EntityManager, room: RoomEntity): Promise<void> {
  const reports = await manager.find(ReportEntity, {
    select: { reportId: true, generatedAt: true, reportJson: true },
    where: { roomId: room.roomId, status: 'completed' },
    order: { generatedAt: 'DESC' },
  });
  await writeEntries(manager, room.roomId, [
    { source_id: room.roomId, kind: 'room', created_at: room.createdAt, text: textOfRoom(room) },
    ...reports.map(({ reportId, generatedAt, reportJson }): Entry => {
      const text = reportJson && textOfReport(reportJson);
      return { source_id: reportId, kind: 'report', created_at: generatedAt, text };
    }),
  ]);
  await writeProfile(manager, room, reports[0]?.reportJson);
}
