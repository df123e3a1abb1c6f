import { createContext, use } from 'react';
import type { Member, Room } from '#libs/contracts';
import type { Conversation } from '../conversation/conversation.js';

export interface OpenRoom {
  room: Room;
  members: Member[];
  conversation: Conversation;
}

export const RoomContext = createContext<OpenRoom | null>(null);

export function useRoom(): OpenRoom {
  const open = use(RoomContext);
  if (!open) throw new Error('useRoom is for components inside a room');
  return open;
}
