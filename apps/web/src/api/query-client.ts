import { type InfiniteData, QueryClient } from '@tanstack/react-query';
import type { Page } from '#libs/contracts';
import { showError } from '../ui/toasts.js';
import { isOutage, isPassing } from './request-error.js';

const OUTAGE_RETRY_MS = 3000;

export const queryClient = new QueryClient({
  defaultOptions: {
    // `navigator.onLine` says little about a server on the plant's own network, so always try.
    queries: {
      networkMode: 'always',
      staleTime: 30_000,
      retry: (failures, error) => failures < 2 && isPassing(error),
      refetchInterval: ({ state }) => isOutage(state.error) && OUTAGE_RETRY_MS,
    },
    mutations: { networkMode: 'always', onError: showError },
  },
});

/** The options that every cursor-paged list shares. */
export const byCursor = {
  initialPageParam: undefined as string | undefined,
  getNextPageParam: (page: Page<unknown>): string | undefined => page.next_cursor ?? undefined,
};

export function itemsOf<Item>({ pages }: InfiniteData<Page<Item>>): Item[] {
  return pages.flatMap((page) => page.items);
}

export function refresh(query: { queryKey: readonly unknown[] }): void {
  void queryClient.invalidateQueries({ queryKey: query.queryKey });
}
