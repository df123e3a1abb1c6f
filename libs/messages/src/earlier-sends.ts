import type { RoomTransaction } from '#libs/access';
import type { Message } from '#libs/contracts';
import { PreparedQuery } from '#libs/database';
import { messagesOf } from './message-queries.js';
import { presentMessage } from './present-message.js';

type InRoom = Pick<RoomTransaction, 'manager' | 'room'>;

interface Attempt {
  senderId: string;
  clientId: string | null | undefined;
}

// The LIMIT keeps the plan to one probe of the index for each, however the room grows after it was made.
const ALREADY_SENT = new PreparedQuery<{ messageId: string }>(
  'already sent',
  `SELECT message_id AS "messageId" FROM unnest($2::text[], $3::text[]) AS attempt (sender_id, client_id), LATERAL (
     SELECT message_id FROM messages
     WHERE room_id = $1 AND sender_id = attempt.sender_id AND client_id = attempt.client_id LIMIT 1
   ) message`,
);

/** What these people have already sent here under these `client_id`s. */
export async function findEarlierSends({ manager, room }: InRoom, attempts: Attempt[]): Promise<Message[]> {
  if (!attempts.some(({ clientId }) => clientId)) return [];
  const found = await ALREADY_SENT.run(manager, [
    room.roomId,
    attempts.map(({ senderId }) => senderId),
    attempts.map(({ clientId }) => clientId),
  ]);
  if (found.length === 0) return [];
  const rows = await messagesOf(manager, room.roomId)
    .andWhere('message.messageId = ANY (:ids)', { ids: found.map(({ messageId }) => messageId) })
    .getMany();
  return rows.map(presentMessage);
}
