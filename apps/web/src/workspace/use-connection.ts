import { useEffect } from 'react';
import { httpEvents } from '../api/http.js';
import { queryClient, refresh } from '../api/query-client.js';
import { socket, useConnectionId } from '../api/socket.js';
import { sessionQuery } from '../session/session.js';

const POLL_MS = 4000;

const checkSession = (): void => refresh(sessionQuery);

/** Keeps the socket connected, and what is on screen current with or without it. */
export function useConnection(): void {
  const connectionId = useConnectionId();

  useEffect(() => {
    // socket.io does not come back by itself after the server has turned it away.
    const onDropped = (): void => {
      if (!socket.active) checkSession();
    };
    socket.connect().on('disconnect', onDropped).on('connect_error', onDropped);
    httpEvents.addEventListener('unauthenticated', checkSession);
    return () => {
      socket.off('disconnect', onDropped).off('connect_error', onDropped).disconnect();
      httpEvents.removeEventListener('unauthenticated', checkSession);
    };
  }, []);

  useEffect(() => {
    if (connectionId) {
      // Events are delivered at most once, so anything may have been missed.
      void queryClient.invalidateQueries();
      return undefined;
    }
    const poll = setInterval(() => {
      if (!socket.active) socket.connect();
      if (navigator.onLine) void queryClient.invalidateQueries({}, { cancelRefetch: false });
    }, POLL_MS);
    return () => clearInterval(poll);
  }, [connectionId]);
}
