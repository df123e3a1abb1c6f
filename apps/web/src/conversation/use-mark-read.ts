import { useEffect } from 'react';
import { useConnectionId } from '../api/socket.js';
import { useRoom } from '../room/room-context.js';
import { usePageVisible } from '../ui/devices.js';
import { useSettled } from '../ui/use-settled.js';
import { markRead } from './messages-api.js';

/** Tells the server how far the user has read, once the list has come to rest where they can see it. */
export function useMarkRead(lastVisibleSeq: number): void {
  const { room_id, my_role, last_read_seq } = useRoom().room;
  const seq = useSettled(lastVisibleSeq, 100, 0);
  const due = usePageVisible() && my_role !== null && seq > last_read_seq;
  const connectionId = useConnectionId();

  useEffect(() => {
    // A failure is made good by the next message or the next connection.
    if (due) markRead(room_id, seq).catch(() => undefined);
  }, [due, room_id, seq, connectionId]);
}
