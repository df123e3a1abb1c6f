import { type EntityManager, In } from 'typeorm';
import type { SearchHit } from '#libs/contracts';
import { ReportEntity, RoomEntity } from '#libs/database';
import { select } from '../select.js';
import { MESSAGE_TEXT, MESSAGES, textOfReport, textOfRoom } from '../sources.js';
import { snippetOf } from '../text/snippet.js';
import type { FoundEntry } from './find-entries.js';

interface Source {
  id: string;
  text: string | null;
  sender_name?: string | null;
}

/** Cut from the text as it is now, so that an index that is behind can never show a word that has gone. */
export async function readHits(
  manager: EntityManager,
  entries: FoundEntry[],
  words: string[],
): Promise<SearchHit[]> {
  if (entries.length === 0) return [];
  const rooms = await manager.findBy(RoomEntity, { roomId: In(entries.map(({ room_id }) => room_id)) });
  const ids = entries.map(({ source_id }) => source_id);
  const sources: Source[] = [
    ...rooms.map((room) => ({ id: room.roomId, text: textOfRoom(room) })),
    ...(await readMessages(manager, ids)),
    ...(await readReports(manager, ids)),
  ];

  return entries.flatMap(({ source_id, room_id, kind, seq, sender_id, created_at }): SearchHit[] => {
    const room = rooms.find(({ roomId }) => roomId === room_id);
    const source = sources.find(({ id }) => id === source_id);
    const snippet = snippetOf(source?.text ?? '', words);
    if (!room || !snippet) return [];
    const isMessage = kind === 'message' || kind === 'file';
    return [
      {
        kind,
        room_id,
        room_title: room.title,
        incident_no: room.incidentNo,
        message_id: isMessage ? source_id : null,
        seq: isMessage ? seq : null,
        report_id: kind === 'report' ? source_id : null,
        sender_id,
        sender_name: source?.sender_name ?? null,
        created_at: created_at.toISOString(),
        ...snippet,
      },
    ];
  });
}

function readMessages(manager: EntityManager, ids: string[]): Promise<Source[]> {
  return select<Source>(
    manager,
    `SELECT message.message_id AS id, ${MESSAGE_TEXT} AS text,
       coalesce(sender.display_name, message.imported_sender) AS sender_name
     FROM ${MESSAGES} LEFT JOIN users sender ON sender.user_id = message.sender_id
     WHERE message.message_id = ANY (:ids)`,
    { ids },
  );
}

async function readReports(manager: EntityManager, ids: string[]): Promise<Source[]> {
  const reports = await manager.find(ReportEntity, {
    select: { reportId: true, reportJson: true },
    where: { reportId: In(ids) },
  });
  return reports.map(({ reportId, reportJson }) => ({
    id: reportId,
    text: reportJson && textOfReport(reportJson),
  }));
}
