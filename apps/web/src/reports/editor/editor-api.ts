import { infiniteQueryOptions, keepPreviousData, queryOptions } from '@tanstack/react-query';
import type { CitedMessage, MessagePage, Page, RoomFile, SearchHit, SearchResults } from '#libs/contracts';
import { getEveryPage, http } from '../../api/http.js';
import { byCursor, itemsOf } from '../../api/query-client.js';

const MESSAGE_NUMBER = /^[#＃]\s*([1-9]\d{0,8})$/;

/** In the order of the conversation, as in the report. */
export function photosQuery(roomId: string) {
  return queryOptions({
    queryKey: ['photos', roomId],
    async queryFn() {
      const files = await getEveryPage<RoomFile>(`/rooms/${roomId}/files`);
      return files.filter(({ file_type }) => file_type === 'image').sort((a, b) => a.seq - b.seq);
    },
    staleTime: 0,
  });
}

/** Null when it has been deleted. */
export function citableMessageQuery(roomId: string, seq: number) {
  return queryOptions({ queryKey: ['citable message', roomId, seq], queryFn: () => messageAt(roomId, seq) });
}

/** The conversation from its start or from a `#54`, or else the messages that hold the words. */
export function citableMessagesQuery(roomId: string, words: string) {
  const from = words === '' ? '1' : MESSAGE_NUMBER.exec(words)?.[1];
  return infiniteQueryOptions({
    ...byCursor,
    queryKey: ['citable messages', roomId, words],
    queryFn: ({ pageParam: cursor }) =>
      from ? messagesFrom(roomId, Number(from), { cursor }) : messagesWith(roomId, words, cursor),
    select: itemsOf,
    placeholderData: keepPreviousData,
    staleTime: 0,
  });
}

async function messagesFrom(
  roomId: string,
  seq: number,
  page: { cursor?: string; limit?: number },
): Promise<Page<CitedMessage>> {
  const { items, next_cursor } = await http.get<MessagePage>(`/rooms/${roomId}/messages`, {
    after_seq: seq - 1,
    ...page,
  });
  const citable = items.filter(({ deleted_at }) => !deleted_at);
  return {
    items: citable.map((message) => ({
      ...message,
      content: message.content || (message.file?.filename ?? ''),
    })),
    next_cursor,
  };
}

async function messageAt(roomId: string, seq: number): Promise<CitedMessage | null> {
  const { items } = await messagesFrom(roomId, seq, { limit: 1 });
  return items[0] ?? null;
}

async function messagesWith(roomId: string, q: string, cursor?: string): Promise<Page<CitedMessage>> {
  const { items, next_cursor } = await http.get<SearchResults>('/search', { q, room_id: roomId, cursor });
  const messages = await Promise.all(items.map(wholeMessageOf));
  return { items: messages.filter((message) => message !== null), next_cursor };
}

/** A snippet will not do, since a cited message may become the text of a row. */
async function wholeMessageOf(hit: SearchHit): Promise<CitedMessage | null> {
  const { kind, room_id, seq, sender_name, created_at, snippet, text_length } = hit;
  if (seq === null) return null;
  if (kind !== 'message' || snippet.length < text_length) return messageAt(room_id, seq);
  return { seq, sender_name: sender_name ?? '', created_at, content: snippet };
}
