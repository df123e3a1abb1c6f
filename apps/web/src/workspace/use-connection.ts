import type { Query } from '@tanstack/react-query';
import { useEffect } from 'react';
import { httpEvents } from '../api/http.js';
import { queryClient, reread, rereadWhere } from '../api/query-client.js';
import { socket, useConnectionId } from '../api/socket.js';
import { sessionQuery } from '../session/session.js';

const POLL_MS = 4000;

const checkSession = (): Promise<void> => reread(sessionQuery);
const onUnauthenticated = (): void => void checkSession();

/** Keeps the socket connected, and what is on screen current with or without it. */
export function useConnection(): void {
  const connectionId = useConnectionId();

  useEffect(() => {
    // socket.io does not come back by itself once the server has turned it away.
    // The session may be over, or only replaced, as it is by a change of password.
    const onDisconnect = (): void => {
      if (!socket.active) void checkSession().then(() => socket.connect());
    };
    const onRefusal = (): void => {
      if (!socket.active) void checkSession();
    };
    socket.connect().on('disconnect', onDisconnect).on('connect_error', onRefusal);
    httpEvents.addEventListener('unauthenticated', onUnauthenticated);
    return () => {
      socket.off('disconnect', onDisconnect).off('connect_error', onRefusal).disconnect();
      httpEvents.removeEventListener('unauthenticated', onUnauthenticated);
    };
  }, []);

  useEffect(() => {
    if (connectionId) {
      // Events are delivered at most once, so anything may have been missed.
      void rereadWhere({ predicate: catchesUpOnConnecting });
      return undefined;
    }
    const poll = setInterval(() => {
      if (!socket.active) socket.connect();
      void queryClient.invalidateQueries(
        { predicate: ({ meta }) => meta?.catchesUp !== false },
        { cancelRefetch: false },
      );
    }, POLL_MS);
    return () => clearInterval(poll);
  }, [connectionId]);
}

function catchesUpOnConnecting(query: Query): boolean {
  // One that is off screen is only marked as stale, which costs nothing.
  if (!query.isActive() || query.state.status === 'error') return true;
  return query.meta?.roomId === undefined && query.meta?.catchesUp !== false;
}
