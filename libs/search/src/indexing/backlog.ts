import type { EntityManager } from 'typeorm';
import type { RoomScope } from '#libs/access';
import { select } from '../select.js';

// Triggers add a row to `search_backlog` in the transaction of each change. Its `part` is `messages`, or `records` for
// a room's facts and reports.

export interface DueRoom {
  room_id: string;
  /** How many changes of messages the index lacks. */
  behind: number;
  latest_change: string;
}

export interface TakenRoom {
  room_id: string;
  first_change: string;
  records_changed: boolean;
  revision: number;
  indexed_revision: number;
}

const INDEXED_REVISION =
  'coalesce((SELECT indexed_revision FROM search_rooms WHERE room_id = room.room_id), 0)';

/** Rooms from before there was an index, and from a backup, which holds none. */
export async function queueUnindexedRooms(manager: EntityManager): Promise<void> {
  await manager.query(`
    INSERT INTO search_backlog (room_id, part)
    SELECT room_id, 'records' FROM rooms room
    WHERE NOT EXISTS (SELECT FROM search_rooms WHERE room_id = room.room_id)
      AND NOT EXISTS (SELECT FROM search_backlog WHERE room_id = room.room_id AND part = 'records')
    ORDER BY last_activity_at`);
}

export function oldestDue(manager: EntityManager): Promise<DueRoom[]> {
  return manager.query(dueRooms('TRUE', 'first_change'));
}

/** Among the rooms that one reader sees, and the changes up to `horizon`. */
export function latestDue(
  manager: EntityManager,
  { listed, parameters }: RoomScope,
  { horizon, limit }: { horizon: string | undefined; limit: number },
): Promise<DueRoom[]> {
  const wanted = horizon ? `${listed} AND change_id <= :horizon` : listed;
  return select(manager, `${dueRooms(wanted, 'latest_change DESC')} LIMIT ${limit}`, {
    ...parameters,
    horizon,
  });
}

function dueRooms(wanted: string, order: string): string {
  return `SELECT room.room_id, room.revision - ${INDEXED_REVISION} AS behind,
      min(change_id) AS first_change, max(change_id) AS latest_change
    FROM search_backlog JOIN rooms room USING (room_id)
    WHERE ${wanted} GROUP BY room.room_id ORDER BY ${order}`;
}

/** Those of the rooms that no other process is indexing, held until the transaction ends. */
export async function lockRooms(transaction: EntityManager, roomIds: string[]): Promise<string[]> {
  // A commit that a crash takes back brings its backlog back too, so it need not wait for the disk.
  const rows = await transaction.query<{ room_id: string }[]>(
    `SELECT room_id, set_config('synchronous_commit', 'off', true) FROM unnest($1::text[]) room_id
     WHERE pg_try_advisory_xact_lock(hashtext('search'), hashtext(room_id))`,
    [roomIds],
  );
  return rows.map(({ room_id }) => room_id);
}

/** Comes before the rooms are read, so that a change that commits meanwhile keeps its row. */
export function takeChanges(transaction: EntityManager, roomIds: string[]): Promise<TakenRoom[]> {
  return transaction.query(
    `WITH taken AS (DELETE FROM search_backlog WHERE room_id = ANY ($1) RETURNING *)
     SELECT room.room_id, min(change_id) AS first_change, bool_or(part = 'records') AS records_changed,
       room.revision, ${INDEXED_REVISION} AS indexed_revision
     FROM taken JOIN rooms room USING (room_id) GROUP BY room.room_id`,
    [roomIds],
  );
}

/** Under its old number, so that whoever waits for that change goes on waiting. */
export async function putBack(transaction: EntityManager, rooms: TakenRoom[]): Promise<void> {
  if (rooms.length === 0) return;
  await transaction.query(
    `INSERT INTO search_backlog (change_id, room_id, part) SELECT *, 'messages' FROM unnest($1::bigint[], $2::uuid[])`,
    [rooms.map(({ first_change }) => first_change), rooms.map(({ room_id }) => room_id)],
  );
}
