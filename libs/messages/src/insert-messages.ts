import type { EntityManager } from 'typeorm';
import type { Message } from '#libs/contracts';
import { PreparedQuery } from '#libs/database';

/** Messages for one room, numbered on from the revision at which it was read. */
export interface Addition {
  room_id: string;
  revision: number;
  at: Date;
  messages: Message[];
}

// Each LIMIT keeps the plan to one probe of an index, however the tables grow after it was made.
const INSERT_MESSAGES = new PreparedQuery<{ room_id: string }>(
  'insert messages',
  `WITH message AS (
     SELECT * FROM json_to_recordset($2) AS given (message_id uuid, room_id uuid, seq integer, revision integer,
       client_id text, sender_id text, message_type text, content text, event jsonb, file json, reply_to uuid,
       reply_to_seq integer, mentions text[], pinned boolean, created_at timestamptz)
   ), repeated AS (
     SELECT room_id FROM message, LATERAL (
       SELECT FROM messages
       WHERE room_id = message.room_id AND sender_id = message.sender_id AND client_id = message.client_id LIMIT 1
     ) earlier
   ), free AS (
     SELECT asked.* FROM json_to_recordset($1) AS asked (room_id uuid, revision integer, at timestamptz, added integer),
       LATERAL (
         SELECT FROM rooms WHERE room_id = asked.room_id AND revision = asked.revision
         LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED
       ) unchanged
     WHERE room_id NOT IN (SELECT room_id FROM repeated)
   ), room AS (
     UPDATE rooms SET last_seq = last_seq + added, revision = rooms.revision + added, last_activity_at = at
     FROM free WHERE rooms.room_id = free.room_id AND rooms.room_id = ANY (ARRAY(SELECT room_id FROM free))
     RETURNING rooms.room_id
   ), stored AS (
     INSERT INTO messages (message_id, room_id, seq, revision, client_id, sender_id, message_type, content, event,
       file_id, reply_to, reply_to_seq, mentions, pinned, created_at)
     SELECT message_id, room_id, seq, revision, client_id, sender_id, message_type, content, event,
       (file ->> 'file_id')::uuid, reply_to, reply_to_seq, mentions, pinned, created_at
     FROM room JOIN message USING (room_id)
   )
   SELECT room_id FROM room`,
);

/**
 * Stores the additions to different rooms with one statement, and says of each whether it went in. One does not if its
 * room has changed since it was read or is locked by someone else, or if a sender has used a `client_id` before.
 */
export async function insertMessages(manager: EntityManager, additions: Addition[]): Promise<boolean[]> {
  const rooms = additions.map(({ messages, ...room }) => ({ ...room, added: messages.length }));
  const messages = additions.flatMap((addition) => addition.messages);
  const rows = await INSERT_MESSAGES.run(manager, [JSON.stringify(rooms), JSON.stringify(messages)]);
  const stored = new Set(rows.map(({ room_id }) => room_id));
  return additions.map(({ room_id }) => stored.has(room_id));
}
