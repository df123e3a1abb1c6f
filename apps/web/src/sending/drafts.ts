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

interface Drafts {
  author?: string;
  byRoom: Partial<Record<string, Draft>>;
}

const useDrafts = create<Drafts>()(
  persist((): Drafts => ({ byRoom: {} }), {
    name: 'drafts',
    storage: createJSONStorage(() => sessionStorage),
  }),
);

/** Drafts outlast a session that expires, but are never shown to the next person to sign in. */
export function claimDrafts(userId: string): void {
  if (useDrafts.getState().author !== userId) useDrafts.setState({ author: userId, byRoom: {} });
}

export function useDraft(roomId: string): Draft {
  return useDrafts(({ byRoom }) => byRoom[roomId] ?? BLANK);
}

export function changeDraft(roomId: string, change: Partial<Draft>): void {
  useDrafts.setState(({ byRoom }) => ({
    byRoom: { ...byRoom, [roomId]: { ...(byRoom[roomId] ?? BLANK), ...change } },
  }));
}

export function startReply(message: Message): void {
  changeDraft(message.room_id, { replyTo: message, edit: undefined });
}

export function startEdit(message: Message): void {
  changeDraft(message.room_id, { edit: { message, text: message.content } });
}
