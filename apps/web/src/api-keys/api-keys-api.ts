import { infiniteQueryOptions, keepPreviousData } from '@tanstack/react-query';
import type { ApiKey, NewApiKey, Page } from '#libs/contracts';
import { http } from '../api/http.js';
import { byCursor, refresh } from '../api/query-client.js';

const keyLists = { queryKey: ['api-keys'] };

export function apiKeysQuery(all: boolean) {
  return infiniteQueryOptions({
    ...byCursor,
    queryKey: [...keyLists.queryKey, all],
    queryFn: ({ pageParam }) => http.get<Page<ApiKey>>('/api-keys', { all, cursor: pageParam }),
    placeholderData: keepPreviousData,
    staleTime: 0,
  });
}

export async function createApiKey(input: object): Promise<NewApiKey> {
  const made = await http.post<NewApiKey>('/api-keys', input);
  refresh(keyLists);
  return made;
}

export async function revokeApiKey(keyId: string): Promise<void> {
  await http.delete(`/api-keys/${keyId}`);
  refresh(keyLists);
}
