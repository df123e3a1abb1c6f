import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { http } from '../api/http.js';
import { conversationOf } from '../conversation/messages-api.js';
import { useSession } from '../session/session.js';
import { Outbox, type Outgoing } from './outbox.js';
import { localShelf } from './shelf.js';

/** By user, so that what one person left unsent never goes out under the next one's name. */
const outboxes = new Map<string, Outbox>();

/** Over HTTP rather than the socket, so that sending works where sockets are blocked. */
async function deliver({ room_id, content, client_id, reply_to }: Outgoing): Promise<void> {
  const body = { content, client_id, reply_to: reply_to?.message_id };
  conversationOf(room_id).receive(await http.post(`/rooms/${room_id}/messages`, body));
}

function outboxOf(userId: string): Outbox {
  const outbox = outboxes.get(userId) ?? new Outbox(localShelf(`outbox ${userId}`), deliver);
  outboxes.set(userId, outbox);
  return outbox;
}

export function useOutbox(): Outbox {
  return outboxOf(useSession().user.user_id);
}

export function useOutgoing(roomId: string): Outgoing[] {
  return useStore(
    useOutbox().store,
    useShallow((waiting) => waiting.filter(({ room_id }) => room_id === roomId)),
  );
}
