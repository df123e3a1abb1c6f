import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import type { Message } from '#libs/contracts';

export interface Draft {
  text: string;
  replyTo?: Message;
  /** An edit sits on top of the draft, which is still there when the edit ends. */
  edit?: { message: Message; text: string };
}

const BLANK: Draft = { text: '' };

const useDrafts = create<Partial<Record<string, Draft>>>()(
  persist(() => ({}), { name: 'drafts', storage: createJSONStorage(() => sessionStorage) }),
);

export function useDraft(roomId: string): Draft {
  return useDrafts((drafts) => drafts[roomId] ?? BLANK);
}

export function changeDraft(roomId: string, change: Partial<Draft>): void {
  useDrafts.setState((drafts) => ({ [roomId]: { ...(drafts[roomId] ?? BLANK), ...change } }));
}

export function startReply(message: Message): void {
  changeDraft(message.room_id, { replyTo: message, edit: undefined });
}

export function startEdit(message: Message): void {
  changeDraft(message.room_id, { edit: { message, text: message.content } });
}
