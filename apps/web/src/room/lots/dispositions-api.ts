import { queryOptions } from '@tanstack/react-query';
import type { DecideLots, Disposition, Page, UpdateDisposition } from '#libs/contracts';
import { http } from '../../api/http.js';
import { reread } from '../../api/query-client.js';

const dispositionsPath = (roomId: string): string => `/rooms/${roomId}/dispositions`;

export function dispositionsQuery(roomId: string) {
  return queryOptions({
    queryKey: ['dispositions', roomId],
    meta: { roomId },
    // One page holds as many LOTs as a room can.
    queryFn: async () => (await http.get<Page<Disposition>>(dispositionsPath(roomId))).items,
  });
}

/** Also after a refusal, which may mean that someone else was first. */
function thenRefresh(roomId: string, request: Promise<unknown>): Promise<unknown> {
  return request.finally(() => reread(dispositionsQuery(roomId)));
}

export const updateDisposition = (roomId: string, change: UpdateDisposition): Promise<unknown> =>
  thenRefresh(roomId, http.patch(dispositionsPath(roomId), change));

export const decideLots = (roomId: string, decision: DecideLots): Promise<unknown> =>
  thenRefresh(roomId, http.post(`${dispositionsPath(roomId)}/decide`, decision));
