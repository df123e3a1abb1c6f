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
  // From `rooms` alone: going back through the profiles would look up each room that the reader cannot see.
  const recent = `SELECT room_id FROM rooms room
    WHERE ${scope.listed} AND created_at <= :createdAt AND room_id <> :roomId
    ORDER BY created_at DESC LIMIT ${RECENT_ROOMS}`;
  return compare(manager, scope, subject, recent);
}

/** Rooms beyond the recent ones that share the equipment, a LOT or a telling term. */
export function olderRooms(
  manager: EntityManager,
  scope: RoomScope,
  subject: Subject,
  bounds: { before: Date; telling: string[] },
): Promise<Candidate[]> {
  const clues = [
    'profile.equipment_key = :equipmentKey',
    'profile.lot_keys && :lotKeys',
    'profile.fact_terms && :telling',
    `profile.talk_terms && :telling AND ${scope.readable}`,
  ];
  const newestWith = (clue: string): string => `(
    SELECT room_id FROM search_rooms profile JOIN rooms room USING (room_id)
    WHERE ${scope.listed} AND ${clue} AND profile.created_at <= :before AND room_id <> :roomId
    ORDER BY profile.created_at DESC LIMIT ${OLDER_ROOMS_PER_CLUE}
  )`;
  return compare(manager, scope, subject, clues.map(newestWith).join(' UNION '), bounds);
}

/** A room that is not indexed yet shares nothing. */
function compare(
  manager: EntityManager,
  scope: RoomScope,
  { roomId, createdAt, equipmentKey, lotKeys, weights }: Subject,
  roomsQuery: string,
  parameters: object = {},
): Promise<Candidate[]> {
  return select<Candidate>(
    manager,
    `SELECT room_id, room.created_at, readable, coalesce(equipment_key = :equipmentKey, FALSE) AS same_equipment,
       ${among('lot_keys', ':lotKeys')} AS shared_lots,
       ${among('fact_terms', ':terms')} AS in_facts,
       ${among('CASE WHEN readable THEN talk_terms END', ':terms')} AS in_talk,
       coalesce(cardinality(fact_terms) + CASE WHEN readable THEN cardinality(talk_terms) ELSE 0 END, 0) AS term_count
     FROM (
       SELECT room_id, created_at, ${scope.readable} AS readable FROM rooms room
       WHERE room_id = ANY (ARRAY(${roomsQuery})) OFFSET 0
     ) room LEFT JOIN search_rooms USING (room_id)
     ORDER BY room.created_at DESC, room_id`,
    {
      ...scope.parameters,
      ...parameters,
      roomId,
      createdAt,
      equipmentKey,
      lotKeys,
      terms: [...weights.keys()],
    },
  );
}

/** In FROM, `unnest` would first store each array as a table. */
function among(held: string, wanted: string): string {
  return `array_to_json(ARRAY(SELECT item FROM (SELECT unnest(${held}) AS item) held WHERE item = ANY (${wanted})))`;
}
