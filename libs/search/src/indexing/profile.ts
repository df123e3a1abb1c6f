import type { EntityManager } from 'typeorm';
import { lotKey, type ReportContent } from '#libs/contracts';
import type { RoomEntity } from '#libs/database';
import { equipmentKey } from '../equipment-key.js';
import { linesOf, openingOf } from '../sources.js';
import { commonestTerms } from '../text/terms.js';

const FACT_TERMS = 80;
const TALK_TERMS = 160;

/** What similar incidents compare. Facts and talk are apart, since an open room shows a stranger only its facts. */
export async function writeProfile(
  manager: EntityManager,
  room: RoomEntity,
  newestReport: ReportContent | null | undefined,
): Promise<void> {
  const facts = linesOf([room.title, room.description, room.resolutionNotes]);
  const talk = linesOf([
    newestReport?.summary.content,
    newestReport?.final_resolution.content,
    ...(await openingOf(manager, room.roomId)),
  ]);
  await manager.query(
    `INSERT INTO search_rooms (room_id, indexed_revision, created_at, equipment_key, lot_keys, fact_terms, talk_terms)
     VALUES ($1, 0, $2, nullif($3, ''), $4, $5, $6)
     ON CONFLICT (room_id) DO UPDATE SET created_at = $2, equipment_key = nullif($3, ''),
       lot_keys = $4, fact_terms = $5, talk_terms = $6`,
    [
      room.roomId,
      room.createdAt,
      equipmentKey(room.equipment ?? ''),
      room.lots.map(lotKey),
      commonestTerms(facts, FACT_TERMS),
      commonestTerms(talk, TALK_TERMS),
    ],
  );
}
