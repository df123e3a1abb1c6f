import type { RoomTransaction } from '#libs/access';
import type { Message } from '#libs/contracts';
import { messagesOf } from './message-queries.js';
import { presentMessage } from './present-message.js';

interface Attempt {
  senderId: string;
  clientId: string | null | undefined;
}

/** What any of these people has already sent here under any of these `client_id`s. */
export async function findEarlierSends(
  { manager, room }: Pick<RoomTransaction, 'manager' | 'room'>,
  attempts: Attempt[],
): Promise<Message[]> {
  const rows = await messagesOf(manager, room.roomId)
    .andWhere('message.senderId = ANY (:senderIds) AND message.clientId = ANY (:clientIds)', {
      senderIds: attempts.map(({ senderId }) => senderId),
      clientIds: attempts.map(({ clientId }) => clientId),
    })
    .getMany();
  return rows.map(presentMessage);
}
