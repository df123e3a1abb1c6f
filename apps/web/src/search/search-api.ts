import { infiniteQueryOptions, keepPreviousData, queryOptions } from '@tanstack/react-query';
import type { Room, SearchQuery, SearchResults, SimilarIncidents } from '#libs/contracts';
import { http } from '../api/http.js';
import { byCursor, retryInterval } from '../api/query-client.js';
import { wholeDay } from '../preferences/dates.js';

const ASK_AGAIN_MS = 3000;

/** A room's subject shows in its first messages, so later ones are no reason to ask again. */
const OPENING_REVISIONS = 40;

export type SearchFilters = Partial<Record<keyof Omit<SearchQuery, 'limit' | 'cursor'>, string>>;

export function searchQuery({ q = '', sender, from, to, ...rest }: SearchFilters) {
  const parameters = { ...rest, q: q.trim(), sender: sender?.trim(), from: wholeDay(from), to: wholeDay(to) };
  return infiniteQueryOptions({
    ...byCursor,
    queryKey: ['search', parameters],
    queryFn: ({ pageParam }) => http.get<SearchResults>('/search', { ...parameters, cursor: pageParam }),
    placeholderData: keepPreviousData,
    staleTime: 0,
    refetchInterval: ({ state }) => (state.data?.pages[0]?.indexing ? ASK_AGAIN_MS : retryInterval(state)),
  });
}

/** Changes when the room may have other matches. */
export function subjectKey({ title, description, equipment, lots, revision }: Room): string {
  return JSON.stringify([title, description, equipment, lots, Math.min(revision, OPENING_REVISIONS)]);
}

export function similarQuery(roomId: string, subject: string) {
  return queryOptions({
    queryKey: ['similar', roomId, subject],
    meta: { catchesUp: false },
    queryFn: () => http.get<SimilarIncidents>(`/rooms/${roomId}/similar`),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => (state.data?.indexing ? ASK_AGAIN_MS : retryInterval(state)),
  });
}
