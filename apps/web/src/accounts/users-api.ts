import { infiniteQueryOptions, keepPreviousData } from '@tanstack/react-query';
import type { Page, UpdateUser, User, UserQuery } from '#libs/contracts';
import { http } from '../api/http.js';
import { byCursor, refresh } from '../api/query-client.js';
import { sessionQuery } from '../session/session.js';

const userLists = { queryKey: ['users'] };

export function usersQuery(filters: Pick<UserQuery, 'q' | 'include_disabled'>) {
  return infiniteQueryOptions({
    ...byCursor,
    queryKey: [...userLists.queryKey, filters],
    queryFn: ({ pageParam }) => http.get<Page<User>>('/users', { ...filters, cursor: pageParam }),
    placeholderData: keepPreviousData,
    staleTime: 0,
  });
}

export async function createUser(account: object): Promise<void> {
  await http.post('/users', account);
  refresh(userLists);
}

export async function updateUser(userId: string, changes: UpdateUser): Promise<void> {
  await http.patch(`/users/${encodeURIComponent(userId)}`, changes);
  refresh(userLists);
  // The account may be the administrator's own.
  refresh(sessionQuery);
}
