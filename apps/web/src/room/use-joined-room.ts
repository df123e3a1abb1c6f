import { useEffect, useEffectEvent } from 'react';
import { socket, useConnectionId } from '../api/socket.js';
import { refreshRoom } from './rooms-api.js';

/** Receives a room's events while mounted. Whatever happened before each call of `catchUp` went unheard. */
export function useJoinedRoom(room_id: string, catchUp: (revision: number) => void): void {
  const connectionId = useConnectionId();
  const onJoined = useEffectEvent(catchUp);

  useEffect(() => {
    if (!connectionId) return undefined;
    socket.emit('join_room', { room_id }, (answer) => {
      if (answer.ok) onJoined(answer.revision);
      else refreshRoom(room_id);
    });
    return () => {
      if (socket.connected) socket.emit('leave_room', { room_id }, () => undefined);
    };
  }, [room_id, connectionId]);
}
