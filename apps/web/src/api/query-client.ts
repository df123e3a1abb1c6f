import { type InfiniteData, QueryClient, type QueryFilters, type QueryState } from '@tanstack/react-query';
import type { Page } from '#libs/contracts';
import { showError } from '../ui/toasts.js';
import { isOutage, isPassing } from './request-error.js';

declare module '@tanstack/react-query' {
  interface Register {
    /** A whole plant may reconnect at once, so a query is then read once, and only if an event could have changed it. */
    queryMeta: {
      /** The room whose events keep it current. It is read on joining that room, rather than on connecting. */
      roomId?: string;
      /** No event changes it. */
      catchesUp?: false;
    };
  }
}

const RETRY_MS = 3000;

export const queryClient = new QueryClient({
  defaultOptions: {
    // `navigator.onLine` says little about a server on the plant's own network, so always try.
    queries: {
      networkMode: 'always',
      staleTime: 30_000,
      retry: (failures, error) => failures < 2 && isPassing(error),
      refetchInterval: ({ state }) => retryInterval(state),
    },
    mutations: { networkMode: 'always', onError: showError },
  },
});

/** A failed refresh leaves the old data on screen, with no sign of it and no button to try again. */
export function retryInterval({ data, error }: Pick<QueryState, 'data' | 'error'>): number | false {
  return (data === undefined ? isOutage(error) : isPassing(error)) && RETRY_MS;
}

/** The options that every cursor-paged list shares. */
export const byCursor = {
  initialPageParam: undefined as string | undefined,
  getNextPageParam: (page: Page<unknown>): string | undefined => page.next_cursor ?? undefined,
};

export function itemsOf<Item>({ pages }: InfiniteData<Page<Item>>): Item[] {
  return pages.flatMap((page) => page.items);
}

/** Settles once those on screen have been read again. The others are marked as stale. */
export async function rereadWhere(filters: QueryFilters): Promise<void> {
  // The library lets a first load run on, though its answer may be older than the news.
  const loading = queryClient
    .getQueryCache()
    .findAll({ ...filters, fetchStatus: 'fetching' })
    .filter(({ state }) => state.data === undefined);
  await queryClient.invalidateQueries(filters);
  await queryClient.invalidateQueries(
    { predicate: (query) => loading.includes(query) && query.state.status !== 'error' },
    { cancelRefetch: false },
  );
}

export async function reread(...queries: { queryKey: readonly unknown[] }[]): Promise<void> {
  await Promise.all(queries.map(({ queryKey }) => rereadWhere({ queryKey })));
}

export function refresh(...queries: { queryKey: readonly unknown[] }[]): void {
  void reread(...queries);
}
