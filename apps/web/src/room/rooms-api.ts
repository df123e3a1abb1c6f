import {
  type InfiniteData,
  infiniteQueryOptions,
  keepPreviousData,
  queryOptions,
} from '@tanstack/react-query';
import type { Page, Room, RoomQuery, UpdateRoom } from '#libs/contracts';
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

export function listedRoom(roomId: string): Room | undefined {
  return queryClient
    .getQueriesData<RoomPages>({ ...roomLists, type: 'active' })
    .flatMap(([, list]) => (list ? itemsOf(list) : []))
    .find((room) => room.room_id === roomId);
}

export function refreshRoom(roomId: string): void {
  refresh(roomQuery(roomId), roomLists);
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
