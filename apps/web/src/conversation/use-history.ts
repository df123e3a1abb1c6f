import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useRoom } from '../room/room-context.js';

/** Loads the page on one side of a message for as long as it is wanted. */
export function useHistory(side: 'before' | 'after', seq: number, wanted: boolean): UseQueryResult {
  const { room, conversation } = useRoom();
  return useQuery({
    queryKey: ['history', room.room_id, side, seq],
    queryFn: () =>
      (side === 'before' ? conversation.loadBefore(seq) : conversation.loadAfter(seq)).then(() => null),
    enabled: wanted,
    gcTime: 0,
  });
}
