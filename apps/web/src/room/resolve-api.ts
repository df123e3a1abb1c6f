// What the dialog that resolves a room starts from.
import { queryOptions } from '@tanstack/react-query';
import { LIMITS, type MessagePage } from '#libs/contracts';
import { http } from '../api/http.js';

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
  // An imported chat opens its room, may run to 400 pages, and has no events.
  const [first] = items;
  return first && first.seq > 1 && !first.imported ? lastResolutionNotes(roomId, signal, first.seq) : null;
}
