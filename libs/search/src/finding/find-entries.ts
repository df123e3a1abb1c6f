import type { EntityManager } from 'typeorm';
import type { RoomScope } from '#libs/access';
import type { SearchKind, SearchQuery } from '#libs/contracts';
import { select } from '../select.js';

export interface FoundEntry {
  source_id: string;
  room_id: string;
  created_at: Date;
  /** 0 where there is none. */
  seq: number;
  kind: SearchKind;
  sender_id: string | null;
}

export interface Criteria extends Pick<
  SearchQuery,
  'room_id' | 'kind' | 'status' | 'severity' | 'incident_type'
> {
  /** Folded. */
  words: string[];
  sender?: { ids: string[]; foldedName: string };
  since?: Date;
  until?: Date;
  /** The key of the last entry of the page before. */
  after?: [string, number, string];
}

const NEWEST_FIRST = 'ORDER BY entry.created_at DESC, entry.seq DESC, entry.source_id DESC';
const COLUMNS = 'entry.source_id, entry.room_id, entry.created_at, entry.seq, entry.kind, entry.sender_id';

/** The newest entries read for each one wanted. A word in one of this many fills its page from them. */
const RECENT_PER_HIT = 200;

/**
 * The newest entries that hold every word. The gram index gives its matches in no order, and a common word has too
 * many to sort. So the recent entries are simply read, and the index is asked only if they do not fill the page.
 */
export async function findEntries(
  manager: EntityManager,
  scope: RoomScope,
  criteria: Criteria,
  limit: number,
): Promise<FoundEntry[]> {
  const { words, sender } = criteria;
  const parameters = {
    ...scope.parameters,
    ...criteria,
    ...sender,
    ...Object.fromEntries(words.map((word, index) => [`word${index}`, word])),
    allWords: words.join(' '),
    limit,
  };
  const range = rangeOf(criteria);
  const matches = allOf([
    ...words.map((_, index) => `strpos(entry.folded, :word${index}) > 0`),
    sender && '(entry.sender_id = ANY (:ids) OR strpos(entry.imported_sender, :foldedName) > 0)',
    inRoomsOf(scope, criteria),
  ]);

  const recent = await select<FoundEntry>(
    manager,
    `SELECT ${COLUMNS} FROM (
       SELECT * FROM search_entries entry WHERE ${range} ${NEWEST_FIRST} LIMIT ${limit * RECENT_PER_HIT}
     ) entry
     WHERE ${matches} ${NEWEST_FIRST} LIMIT :limit`,
    parameters,
  );
  if (recent.length === limit) return recent;

  return select<FoundEntry>(
    manager,
    `WITH entry AS MATERIALIZED (
       SELECT ${COLUMNS} FROM search_entries entry
       WHERE ${range} AND ${matches} AND search_grams(entry.folded) @> search_grams(:allWords)
     )
     SELECT * FROM entry ${NEWEST_FIRST} LIMIT :limit`,
    parameters,
  );
}

/** Only what an index can seek, so that reading the recent entries is bounded however few of them match. */
function rangeOf({ room_id, kind, since, until, after }: Criteria): string {
  return allOf([
    room_id && 'entry.room_id = :room_id',
    kind && 'entry.kind = :kind',
    since && 'entry.created_at >= :since',
    until && 'entry.created_at < :until',
    after && '(entry.created_at, entry.seq, entry.source_id) < (:...after)',
  ]);
}

/** Under an OR, PostgreSQL hashes each set of rooms once. A join would look up a room and a member for every entry. */
function inRoomsOf({ listed, readable }: RoomScope, { status, severity, incident_type }: Criteria): string {
  const wanted = allOf([
    status && 'room.status = :status',
    severity && 'room.severity = :severity',
    incident_type && 'room.incident_type = :incident_type',
  ]);
  const among = (rooms: string): string =>
    `entry.room_id IN (SELECT room_id FROM rooms room WHERE ${rooms} AND ${wanted})`;
  return `(${among(readable)} OR (entry.kind = 'room' AND ${among(listed)}))`;
}

function allOf(conditions: (string | undefined)[]): string {
  return conditions.filter(Boolean).join(' AND ') || 'TRUE';
}
