import type { EntityManager } from 'typeorm';
import type { ReportContent } from '#libs/contracts';
import type { RoomEntity } from '#libs/database';
import { select } from './select.js';

// The text of each thing that can be found. The index is made from it, and a hit is cut from it afresh.

export const MESSAGES = 'messages message LEFT JOIN files file USING (file_id)';

/** Null for what is never found: the deleted, and what nobody wrote, such as a notice that repeats an old title. */
export const MESSAGE_TEXT = `CASE
  WHEN message.deleted_at IS NULL AND message.message_type <> 'system' AND coalesce(message.imported_as, 'text') = 'text'
  THEN concat_ws(chr(10), nullif(message.content, ''), file.filename)
END`;

export function textOfRoom(room: RoomEntity): string {
  const { title, incidentNo, equipment, location, lots, description, resolutionNotes } = room;
  return linesOf([title, incidentNo, equipment, location, lots.join(' '), description, resolutionNotes]);
}

export function textOfReport(content: ReportContent): string {
  return linesOf([
    content.summary.content,
    content.final_resolution.content,
    content.resolution_process.content,
    content.current_status.description,
    ...Object.values(content.passages ?? {}).map((passage) => passage.content),
    ...content.timeline.events.map((event) => event.description),
    ...content.participants.members.map(({ name, role }) => `${name} ${role}`),
  ]);
}

/** Where a room says what is wrong. */
export const OPENING_MESSAGES = 100;
const OPENING_MESSAGE_LENGTH = 300;

/** Without file names, which say nothing of the incident. */
export async function openingOf(manager: EntityManager, roomId: string): Promise<string[]> {
  const rows = await select<{ text: string }>(
    manager,
    `SELECT left(message.content, ${OPENING_MESSAGE_LENGTH}) AS text FROM ${MESSAGES}
     WHERE message.room_id = :roomId AND message.seq <= ${OPENING_MESSAGES} AND ${MESSAGE_TEXT} IS NOT NULL
     ORDER BY message.seq`,
    { roomId },
  );
  return rows.map(({ text }) => text);
}

export function linesOf(parts: (string | null | undefined)[]): string {
  return parts.filter(Boolean).join('\n');
}
