import { useEffect, useEffectEvent } from 'react';
import type { ErrorCode } from '#libs/contracts';
import { rereadWhere } from '../api/query-client.js';
import { socket, useConnectionId } from '../api/socket.js';
import { refreshRoom } from './rooms-api.js';

const PASSING: string[] = ['service_unavailable', 'internal_error', 'rate_limited'] satisfies ErrorCode[];
const RETRY_MS = 2000;

/** Receives a room's events while mounted. What happened before each joining went unheard, and is read again. */
export function useJoinedRoom(room_id: string, onJoined?: (revision: number) => void): void {
  const connectionId = useConnectionId();
  const joined = useEffectEvent((revision: number) => onJoined?.(revision));

  useEffect(() => {
    if (!connectionId) return undefined;
    let wanted = true;

    function join(): void {
      if (!wanted) return;
      socket.emit('join_room', { room_id }, (answer) => {
        if (!answer.ok && PASSING.includes(answer.code)) {
          // At random, so that the pages that were refused together do not come back together.
          setTimeout(join, RETRY_MS * (1 + Math.random()));
          return;
        }
        if (answer.ok) joined(answer.revision);
        else refreshRoom(room_id);
        void rereadWhere({ predicate: ({ meta }) => meta?.roomId === room_id });
      });
    }

    join();
    return () => {
      wanted = false;
      if (socket.connected) socket.emit('leave_room', { room_id }, () => undefined);
    };
  }, [room_id, connectionId]);
}
