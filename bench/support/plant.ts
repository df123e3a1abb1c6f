import { createHash } from 'node:crypto';
import { incidentTypeSchema } from '#libs/contracts';
import { INCIDENTS } from '#test/support/incidents/index.js';
import type { TestServer } from '#test/support/server.js';

export const MESSAGES_PER_ROOM = 100;

/** In every second room, in one of fifty, and in ten at any size. */
export const READERS = { half: 'half@example.com', some: 'some@example.com', ten: 'ten@example.com' };

/** None is in the fictional incidents. Each is planted in one message in 20,000. */
export const RARE_WORDS = ['鎢絲', '鈦靶', '氬弧', '鉬片', '鍺窗', '砷烷', '鈷膜', '銦球', '鉭舟', '釕層'];

const COLLEAGUES = 200;
const HOUR_MS = 3_600_000;

const STORIES = Object.values(INCIDENTS).map(({ snapshot }) => ({
  title: snapshot.room.title,
  lines: snapshot.messages.filter(({ event }) => !event).map(({ content }) => content),
}));
export const LINES = STORIES.flatMap(({ lines }) => lines);

const digest = (topic: string, n: number) => createHash('md5').update(`${topic}${n}`).digest('hex');

/** From 0 to 99, the same in every run, and unrelated between topics. */
const dice = (topic: string, n: number) => parseInt(digest(topic, n).slice(0, 8), 16) % 100;

export type PlannedRoom = ReturnType<typeof planRooms>[number];

/** Oldest first, one every three hours. The latest 40 are still active, and so is one in a hundred of the rest. */
export function planRooms(count: number) {
  return Array.from({ length: count }, (_, n) => {
    const story = n % STORIES.length;
    const isActive = n >= count - 40 || dice('forgotten', n) === 0;
    const severity = dice('severity', n);
    return {
      n,
      room_id: digest('id', n).replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-'),
      title: STORIES[story]!.title,
      first_line: STORIES.slice(0, story).reduce((sum, { lines }) => sum + lines.length, 0),
      own_lines: Math.min(STORIES[story]!.lines.length, 60),
      incident_type: incidentTypeSchema.options[dice('type', n) % 4]!,
      severity: severity < 5 ? 'critical' : ['low', 'medium', 'high'][severity % 3]!,
      status: isActive ? 'active' : n < count * 0.8 ? 'archived' : 'resolved',
      visibility: dice('open', n) < 5 ? 'open' : 'private',
      equipment: `EQ-${n % 97}`,
      lot: `L${100_000 + n}`,
      rare_word: RARE_WORDS[(n * 7) % 200] ?? null,
      opened: new Date(Date.now() - (count - n + 1) * 3 * HOUR_MS),
      readers: [
        ...(dice('half', n) < 50 ? [READERS.half] : []),
        ...(dice('some', n) < 2 ? [READERS.some] : []),
        ...((n + 1) % (count / 10) === 0 ? [READERS.ten] : []),
      ],
    };
  });
}

const colleague = (turn: string) => `'colleague' || (n * 5 + ${turn}) % ${COLLEAGUES} || '@example.com'`;

/**
 * Each room retells one of the fictional incidents among five colleagues, and goes on with lines from all the others.
 * The readers, who must have accounts, have read none, a third or two thirds of each of their rooms.
 */
export async function seedPlant(server: TestServer, rooms: PlannedRoom[]) {
  await server.sql(
    `INSERT INTO users (user_id, display_name, is_admin, disabled, created_at)
     SELECT 'colleague' || n || '@example.com', '同事' || n, false, false, now() FROM generate_series(0, ${COLLEAGUES - 1}) n`,
  );
  await server.sql(
    `WITH plan AS MATERIALIZED (
       SELECT * FROM json_to_recordset($1) AS plan (
         n int, room_id uuid, title text, first_line int, own_lines int, incident_type text, severity text, status text,
         visibility text, equipment text, lot text, rare_word text, opened timestamptz, readers text[]
       )
     ), room AS (
       INSERT INTO rooms (room_id, incident_no, title, incident_type, severity, status, equipment, lots, visibility,
         description, created_by, created_at, resolved_at, last_activity_at, last_seq, revision)
       SELECT room_id, 'INC-' || n, title, incident_type, severity, status, equipment, ARRAY[lot], visibility,
         $2::jsonb ->> first_line, ${colleague('0')}, opened,
         CASE WHEN status <> 'active' THEN opened + interval '100 minutes' END, opened + interval '100 minutes',
         ${MESSAGES_PER_ROOM}, ${MESSAGES_PER_ROOM}
       FROM plan
     ), member AS (
       INSERT INTO room_members
       SELECT room_id, ${colleague('turn')}, 'owner', ${MESSAGES_PER_ROOM}, opened FROM plan, generate_series(0, 4) turn
       UNION ALL SELECT room_id, unnest(readers), 'editor', n % 3 * 33, opened FROM plan
     )
     INSERT INTO messages (message_id, room_id, seq, revision, sender_id, message_type, content, mentions, pinned, created_at)
     SELECT gen_random_uuid(), room_id, seq, seq, ${colleague('seq % 5')}, 'text',
       CASE WHEN seq = 70 THEN concat_ws(' ', lot, rare_word)
         WHEN seq <= own_lines THEN $2::jsonb ->> first_line + seq - 1
         ELSE $2::jsonb ->> (hashint4(n * ${MESSAGES_PER_ROOM} + seq) & 2147483647) % ${LINES.length} END,
       '{}', seq = 3, opened + seq * interval '1 minute'
     FROM (SELECT *, generate_series(1, ${MESSAGES_PER_ROOM}) AS seq FROM plan) line`,
    [JSON.stringify(rooms), JSON.stringify(LINES)],
  );
}
