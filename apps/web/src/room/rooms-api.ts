import {
  type InfiniteData,
  infiniteQueryOptions,
  keepPreviousData,
  queryOptions,
} from '@tanstack/react-query';
import {
  LIMITS,
  type MessagePage,
  type Page,
  type Room,
  type RoomQuery,
  type UpdateRoom,
} from '#libs/contracts';
import { http } from '../api/http.js';
import { byCursor, itemsOf, queryClient, refresh } from '../api/query-client.js';

export type RoomFilters = Partial<Record<keyof Omit<RoomQuery, 'limit' | 'cursor'>, string>>;

type RoomPages = InfiniteData<Page<Room>>;

export const roomLists = { queryKey: ['rooms'] };

export function roomListQuery(filters: RoomFilters) {
  return infiniteQueryOptions({
    ...byCursor,
    queryKey: [...roomLists.queryKey, filters],
    queryFn: ({ pageParam }) => http.get<Page<Room>>('/rooms', { ...filters, cursor: pageParam }),
    placeholderData: keepPreviousData,
  });
}

export function roomQuery(roomId: string) {
  return queryOptions({
    queryKey: ['room', roomId],
    queryFn: () => http.get<Room>(`/rooms/${roomId}`),
    // A patch makes the cached room look fresh, though its abilities may not be.
    staleTime: 0,
  });
}

/** Reopening clears a room's resolution notes, but the message that announced them still has them. */
export function earlierNotesQuery(roomId: string) {
  return queryOptions({
    queryKey: ['earlier notes', roomId],
    queryFn: ({ signal }) => lastResolutionNotes(roomId, signal),
    staleTime: 'static',
    gcTime: 0,
  });
}

/** When an imported chat ended, unless people have gone on talking here. Photos added afterwards are no talk. */
export function importedEndQuery(roomId: string) {
  return queryOptions({
    queryKey: ['imported end', roomId],
    queryFn: async () => {
      const { items } = await http.get<MessagePage>(`/rooms/${roomId}/messages`, {
        limit: LIMITS.messagesPerPage,
      });
      const last = items.findLast(({ message_type }) => message_type === 'text');
      return last?.imported ? last.created_at : null;
    },
    gcTime: 0,
  });
}

async function lastResolutionNotes(
  roomId: string,
  signal: AbortSignal,
  before_seq?: number,
): Promise<string | null> {
  signal.throwIfAborted();
  const { items } = await http.get<MessagePage>(`/rooms/${roomId}/messages`, {
    before_seq,
    limit: LIMITS.messagesPerPage,
  });
  for (const { event } of items.toReversed()) {
    if (event?.kind === 'status_changed' && event.to === 'resolved') return event.resolution_notes;
  }
  const firstSeq = items[0]?.seq ?? 1;
  return firstSeq > 1 ? lastResolutionNotes(roomId, signal, firstSeq) : null;
}

export function listedRoom(roomId: string): Room | undefined {
  return queryClient
    .getQueriesData<RoomPages>({ ...roomLists, type: 'active' })
    .flatMap(([, list]) => (list ? itemsOf(list) : []))
    .find((room) => room.room_id === roomId);
}

export function refreshRoom(roomId: string): void {
  refresh(roomQuery(roomId));
  refresh(roomLists);
}

/** Changes a room wherever it is cached. */
export function patchRoom(roomId: string, changes: Partial<Room>): void {
  const patch = (room: Room): Room => (room.room_id === roomId ? { ...room, ...changes } : room);
  queryClient.setQueryData(roomQuery(roomId).queryKey, (room) => room && patch(room));
  // Writing to a list marks it fresh, so one that is out of sight is dropped instead.
  queryClient.removeQueries({ ...roomLists, type: 'inactive' });
  queryClient.setQueriesData<RoomPages>(
    roomLists,
    (list) =>
      list && { ...list, pages: list.pages.map((page) => ({ ...page, items: page.items.map(patch) })) },
  );
}

async function keep(answer: Promise<Room>): Promise<Room> {
  const room = await answer;
  queryClient.setQueryData(roomQuery(room.room_id).queryKey, room);
  refresh(roomLists);
  return room;
}

export const openRoom = (facts: object): Promise<Room> => keep(http.post('/rooms', facts));

export const loadSampleIncident = (): Promise<Room> => keep(http.post('/sample-incident'));

export const joinRoom = (roomId: string): Promise<Room> => keep(http.post(`/rooms/${roomId}/join`));

export const updateRoom = (roomId: string, changes: UpdateRoom): Promise<Room> =>
  keep(http.patch(`/rooms/${roomId}`, changes));

export const addLot = (roomId: string, lot: string): Promise<Room> =>
  keep(http.post(`/rooms/${roomId}/lots`, { lot }));

export const removeLot = (roomId: string, lot: string): Promise<Room> =>
  keep(http.delete(`/rooms/${roomId}/lots/${encodeURIComponent(lot)}`));
