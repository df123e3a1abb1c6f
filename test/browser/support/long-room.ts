import type { Client } from '#test/support/client.js';
import type { TestServer } from '#test/support/server.js';

/** A room in which two people have said a great deal, and read it all. */
export async function longRoom(server: TestServer, [owner, other]: [Client, Client], count: number) {
  const room = await owner.openRoom({ title: '很長的對話' }, [other]);
  await lengthen(server, room, [owner, other], count);
  return room;
}

/** Fills a room with talk up to message `count`. Posting each message would take minutes. */
export async function lengthen(
  server: TestServer,
  room: { room_id: string; path: string },
  [owner, other]: [Client, Client],
  count: number,
) {
  const { last_seq } = await owner.ok('GET', room.path);
  await server.sql(
    `INSERT INTO messages (message_id, room_id, seq, revision, sender_id, message_type, content, mentions, pinned, created_at)
     SELECT gen_random_uuid(), $1, seq, seq, ($2::text[])[1 + seq / 3 % 2], 'text',
            '第 ' || seq || ' 則：' || repeat('量測值正常，繼續觀察。', 1 + seq % 7), '{}', false,
            now() - ($4 - seq) * interval '1 minute'
     FROM generate_series($3::int + 1, $4::int) AS seq`,
    [room.room_id, [owner.userId, other.userId], last_seq, count],
  );
  await server.sql('UPDATE rooms SET last_seq = $2, revision = $2 WHERE room_id = $1', [room.room_id, count]);
  for (const person of [owner, other]) await person.ok('POST', `${room.path}/read`, {});
}
