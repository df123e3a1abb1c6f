import type { EntityManager } from 'typeorm';
import type { RoomScope } from '#libs/access';
import type { SearchKind, SearchQuery } from '#libs/contracts';
import { select } from '../select.js';
import { partsOf, patternOf } from '../text/words.js';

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

const HOLDS_GRAMS = 'search_grams(entry.folded) @> search_grams(:allParts)';
const NEWEST_FIRST = 'ORDER BY entry.created_at DESC, entry.seq DESC, entry.source_id DESC';
const COLUMNS = 'entry.source_id, entry.room_id, entry.created_at, entry.seq, entry.kind, entry.sender_id';

/** A reader who has no more than this is quickest served by reading all of it. */
const FEW = { rooms: 300, messages: 30_000 };

/** The newest entries read for each one wanted. A word in one of this many fills its page from them. */
const RECENT_PER_HIT = 200;

/**
 * The newest entries that hold every word. The gram index gives its matches in no order and from everyone's rooms,
 * and a common word has too many. So it is the last resort, after a reader's few rooms or the recent entries.
 */
export async function findEntries(
  manager: EntityManager,
  scope: RoomScope,
  criteria: Criteria,
  limit: number,
): Promise<FoundEntry[]> {
  const { words, sender } = criteria;
  const parts = words.flatMap(partsOf);
  const fewRooms = await readableIfFew(manager, scope, criteria);
  const parameters = {
    ...scope.parameters,
    ...criteria,
    ...sender,
    ...Object.fromEntries(parts.map((part, index) => [`part${index}`, part])),
    allParts: parts.join(' '),
    patterns: words.filter((word) => partsOf(word).length > 1).map(patternOf),
    fewRooms,
  };
  const range = rangeOf(criteria);
  const matches = allOf([
    ...parts.map((_, index) => `strpos(entry.folded, :part${index}) > 0`),
    'entry.folded ~ ALL (:patterns)',
    sender && '(entry.sender_id = ANY (:ids) OR strpos(entry.imported_sender, :foldedName) > 0)',
    inRoomsOf(scope, criteria),
  ]);
  // Materialised, or PostgreSQL might go through all entries by time to save the sort.
  const newestWhere = (sought: string): Promise<FoundEntry[]> =>
    select(
      manager,
      `WITH entry AS MATERIALIZED (SELECT ${COLUMNS} FROM search_entries entry WHERE ${allOf([range, matches, sought])})
       SELECT * FROM entry ${NEWEST_FIRST} LIMIT ${limit}`,
      parameters,
    );
  if (fewRooms)
    return newestWhere(`(entry.room_id = ANY (:fewRooms) OR (entry.kind = 'room' AND ${HOLDS_GRAMS}))`);

  const recent = await select<FoundEntry>(
    manager,
    `SELECT ${COLUMNS} FROM (
       SELECT * FROM search_entries entry WHERE ${range} ${NEWEST_FIRST} LIMIT ${limit * RECENT_PER_HIT}
     ) entry
     WHERE ${matches} ${NEWEST_FIRST} LIMIT ${limit}`,
    parameters,
  );
  return recent.length === limit ? recent : newestWhere(HOLDS_GRAMS);
}

async function readableIfFew(
  manager: EntityManager,
  { readable, parameters }: RoomScope,
  { room_id }: Criteria,
): Promise<string[] | undefined> {
  const [few] = await select<{ ids: string[] }>(
    manager,
    `SELECT coalesce(json_agg(room_id), '[]') AS ids FROM (
       SELECT room_id, last_seq FROM rooms room
       WHERE ${allOf([readable, room_id && 'room_id = :room_id'])} LIMIT ${FEW.rooms + 1}
     ) room
     HAVING count(*) <= ${FEW.rooms} AND coalesce(sum(last_seq), 0) <= ${FEW.messages}`,
    { ...parameters, room_id },
  );
  return few?.ids;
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
