import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import type { Action, CreateAction, MyAction, Page, UpdateAction } from '#libs/contracts';
import { getEveryPage, http } from '../api/http.js';
import { byCursor, itemsOf, reread } from '../api/query-client.js';

const actionsPath = (roomId: string): string => `/rooms/${roomId}/actions`;

const myActionLists = { queryKey: ['my actions'] };

export function actionsQuery(roomId: string) {
  return queryOptions({
    queryKey: ['actions', roomId],
    meta: { roomId },
    queryFn: () => getEveryPage<Action>(actionsPath(roomId)),
  });
}

export function myActionsQuery(finished: boolean) {
  return infiniteQueryOptions({
    ...byCursor,
    queryKey: [...myActionLists.queryKey, finished],
    queryFn: ({ pageParam }) => http.get<Page<MyAction>>('/actions', { finished, cursor: pageParam }),
    select: itemsOf,
  });
}

/** Resolves once what is on screen is current, so that a control is not released to its old value. */
export function refreshActions(roomId: string): Promise<void> {
  return reread(myActionLists, actionsQuery(roomId));
}

async function keep(answer: Promise<Action>): Promise<Action> {
  const action = await answer;
  await refreshActions(action.room_id);
  return action;
}

export const addAction = (roomId: string, fields: CreateAction): Promise<Action> =>
  keep(http.post(actionsPath(roomId), fields));

export const updateAction = ({ room_id, number }: Action, changes: UpdateAction): Promise<Action> =>
  keep(http.patch(`${actionsPath(room_id)}/${number}`, changes));
