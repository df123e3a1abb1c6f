import type { Client } from '../client.js';
import type { TestServer } from '../server.js';
import type { Line } from '../snapshots.js';

export const CAUSE = '查到原因了，是冷卻水閥 V-217 卡住，導致爐溫升到 268°C';
/** Of the message that states it. */
export const CAUSE_SEQ = 37;
const MESSAGES_A_DAY = 500;

const PEOPLE = ['陳工程師', '林技師', '王主任', '吳課長'];
const TALK = [
  (n: number) => `第 ${n} 次巡檢，爐溫 ${240 + (n % 9)}°C，輸送帶速度正常`,
  () => '收到，謝謝',
  (n: number) => `第 ${n} 箱已經移到待檢區，請品保有空來看`,
  (n: number) => `備品清單第 ${n} 項還在等採購回覆`,
  () => '交接給下一班，麻煩繼續留意',
];

/** A fictional room of routine talk from 1 December 2025 on, whose cause is stated once, early on the first day. */
export function longRoom(count: number): Line[] {
  return Array.from({ length: count }, (_, index): Line => {
    const [day, minute] = [Math.floor(index / MESSAGES_A_DAY), index % MESSAGES_A_DAY];
    const created_at = new Date(Date.UTC(2025, 11, 1 + day, 0, minute)).toISOString();
    const content = index + 1 === CAUSE_SEQ ? CAUSE : TALK[index % TALK.length]!(index + 1);
    return [PEOPLE[index % PEOPLE.length]!, content, { created_at }];
  });
}

/** A room with these lines, written straight to the database: posting thousands would take minutes. */
export async function openRoomWith(server: TestServer, owner: Client, lines: Line[]) {
  const room = await owner.openRoom();
  const senders = new Map<string, string>();
  for (const name of new Set(lines.map(([sender]) => sender)))
    senders.set(name, (await server.user(name)).userId);
  await server.sql(
    `INSERT INTO messages (message_id, room_id, seq, revision, sender_id, message_type, content, mentions, pinned, created_at)
     SELECT gen_random_uuid(), $1, seq, seq, sender, 'text', content, '{}', false, sent
     FROM unnest($2::text[], $3::text[], $4::timestamptz[]) WITH ORDINALITY AS line(sender, content, sent, seq)`,
    [
      room.room_id,
      lines.map(([sender]) => senders.get(sender)),
      lines.map(([, content]) => content),
      lines.map(([, , extra]) => extra!.created_at),
    ],
  );
  await server.sql('UPDATE rooms SET last_seq = $2, revision = $2 WHERE room_id = $1', [
    room.room_id,
    lines.length,
  ]);
  return room;
}
