import type { EntityManager } from 'typeorm';
import type { RoomScope } from '#libs/access';
import { select } from '../select.js';
import type { Subject } from './subject.js';

/** An earlier room, as far as the reader may see it. */
export interface Candidate {
  room_id: string;
  created_at: Date;
  readable: boolean;
  same_equipment: boolean;
  shared_lots: string[];
  /** The subject's terms that its facts hold, and that its messages and report do. */
  in_facts: string[];
  in_talk: string[];
  term_count: number;
}

/** Comparing stays within these, however many rooms a plant has. */
export const RECENT_ROOMS = 300;
const OLDER_ROOMS_PER_CLUE = 100;

export function recentRooms(
  manager: EntityManager,
  scope: RoomScope,
  subject: Subject,
): Promise<Candidate[]> {
  return candidates(manager, scope, subject, { clues: ['TRUE'], limit: RECENT_ROOMS });
}

/** Rooms beyond the recent ones that share the equipment, a LOT or a telling term. */
export function olderRooms(
  manager: EntityManager,
  scope: RoomScope,
  subject: Subject,
  { before, telling }: { before: Date; telling: string[] },
): Promise<Candidate[]> {
  const clues = [
    'profile.equipment_key = :equipmentKey',
    'profile.lot_keys && :lotKeys',
    'profile.fact_terms && :telling',
    `profile.talk_terms && :telling AND ${scope.readable}`,
  ];
  return candidates(
    manager,
    scope,
    { ...subject, createdAt: before },
    { clues, telling, limit: OLDER_ROOMS_PER_CLUE },
  );
}

function candidates(
  manager: EntityManager,
  { listed, readable, parameters }: RoomScope,
  { roomId, createdAt, equipmentKey, lotKeys, weights }: Subject,
  { clues, telling, limit }: { clues: string[]; telling?: string[]; limit: number },
): Promise<Candidate[]> {
  const newestWith = (clue: string): string => `(
    SELECT room_id FROM search_rooms profile JOIN rooms room USING (room_id)
    WHERE ${listed} AND ${clue} AND profile.created_at <= :createdAt AND room_id <> :roomId
    ORDER BY profile.created_at DESC LIMIT ${limit}
  )`;
  return select<Candidate>(
    manager,
    `SELECT room_id, created_at, readable, coalesce(equipment_key = :equipmentKey, FALSE) AS same_equipment,
       ARRAY(SELECT lot FROM unnest(lot_keys) lot WHERE lot = ANY (:lotKeys)) AS shared_lots,
       ARRAY(SELECT term FROM unnest(fact_terms) term WHERE term = ANY (:terms)) AS in_facts,
       ARRAY(SELECT term FROM unnest(talk_terms) term WHERE readable AND term = ANY (:terms)) AS in_talk,
       cardinality(fact_terms) + CASE WHEN readable THEN cardinality(talk_terms) ELSE 0 END AS term_count
     FROM (
       SELECT profile.*, ${readable} AS readable FROM search_rooms profile JOIN rooms room USING (room_id)
       WHERE room_id = ANY (ARRAY(${clues.map(newestWith).join(' UNION ')})) OFFSET 0
     ) candidate
     ORDER BY created_at DESC, room_id`,
    { ...parameters, roomId, createdAt, equipmentKey, lotKeys, telling, terms: [...weights.keys()] },
  );
}
