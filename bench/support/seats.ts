import { randomUUID } from 'node:crypto';
import type { TestServer } from '#test/support/server.js';

/** One person, signed in, and a member of one room. */
export interface Seat {
  userId: string;
  token: string;
  roomId: string;
}

export function seatsFor({ people, rooms }: { people: number; rooms: number }): Seat[] {
  const roomIds = Array.from({ length: rooms }, () => randomUUID());
  return Array.from({ length: people }, (_, index) => ({
    userId: `operator${index}@example.com`,
    token: randomUUID(),
    roomId: roomIds[index % rooms]!,
  }));
}

/** Straight into the tables: hashing thousands of passwords would take longer than the benchmark. */
export async function enrol(server: TestServer, seats: Seat[]) {
  await server.sql(
    `WITH seat AS (
       SELECT * FROM jsonb_to_recordset($1) AS given ("userId" text, token text, "roomId" uuid)
     ), person AS (
       INSERT INTO users (user_id, display_name, is_admin, disabled, created_at)
       SELECT "userId", '作業員' || row_number() OVER (), false, false, now() FROM seat
     ), session AS (
       INSERT INTO sessions (session_id, user_id, created_at, expires_at)
       SELECT encode(sha256(token::bytea), 'hex'), "userId", now(), now() + interval '1 day' FROM seat
     ), room AS (
       INSERT INTO rooms (room_id, incident_no, title, incident_type, severity, status, lots, visibility,
         created_by, created_at, last_activity_at, last_seq, revision)
       SELECT "roomId", 'INC-' || "roomId", '三號線停機', 'other', 'low', 'active', '{}', 'private',
         min("userId"), now(), now(), 0, 0 FROM seat GROUP BY "roomId"
     )
     INSERT INTO room_members (room_id, user_id, role, last_read_seq, added_at)
     SELECT "roomId", "userId", 'editor', 0, now() FROM seat`,
    [JSON.stringify(seats)],
  );
}
