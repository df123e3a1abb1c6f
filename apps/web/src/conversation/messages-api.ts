import type { Message, Unread, UpdateMessage } from '#libs/contracts';
import { http } from '../api/http.js';
import { patchRoom } from '../room/rooms-api.js';
import { Conversation } from './conversation.js';

/** Kept after a room is left, so that going back to it is instant. */
const conversations = new Map<string, Conversation>();

export function conversationOf(roomId: string): Conversation {
  const conversation =
    conversations.get(roomId) ??
    new Conversation({
      page: (query) => http.get(`/rooms/${roomId}/messages`, query),
      changes: (query) => http.get(`/rooms/${roomId}/messages/changes`, query),
    });
  conversations.set(roomId, conversation);
  return conversation;
}

const pathOf = ({ room_id, message_id }: Message): string => `/rooms/${room_id}/messages/${message_id}`;

export async function updateMessage(message: Message, changes: UpdateMessage): Promise<void> {
  conversationOf(message.room_id).receive(await http.patch(pathOf(message), changes));
}

export async function deleteMessage(message: Message): Promise<void> {
  conversationOf(message.room_id).receive(await http.delete(pathOf(message)));
}

export async function markRead(roomId: string, seq: number): Promise<void> {
  patchRoom(roomId, await http.post<Unread>(`/rooms/${roomId}/read`, { seq }));
}
