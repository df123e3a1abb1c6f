import { useEffect, useEffectEvent, useSyncExternalStore } from 'react';
import { io, type Socket } from 'socket.io-client';
import type { ClientEvents, ServerEvent, ServerEventName, ServerEvents } from '#libs/contracts';
import { currentLanguage } from '../preferences/language.js';

export const socket: Socket<ServerEvents, ClientEvents> = io({
  autoConnect: false,
  auth: (send) => send({ language: currentLanguage() }),
  // Long polling is the way through proxies that refuse WebSockets.
  transports: ['websocket', 'polling'],
  tryAllTransports: true,
  reconnectionDelay: 500,
  reconnectionDelayMax: 4000,
});

/** How often the server has said that events may have been missed. */
let catchUps = 0;
socket.on('catch_up', () => (catchUps += 1));

function watchConnection(onChange: () => void): () => void {
  socket.on('connect', onChange).on('disconnect', onChange).on('catch_up', onChange);
  return () => socket.off('connect', onChange).off('disconnect', onChange).off('catch_up', onChange);
}

/** Differs for each connection, and after each gap in one; undefined while there is none. */
export function useConnectionId(): string | undefined {
  return useSyncExternalStore(watchConnection, () =>
    socket.connected ? `${socket.id ?? ''}/${catchUps}` : undefined,
  );
}

/** Hears a server event for as long as the component is mounted: from one room, or from all. */
export function useServerEvent<Name extends ServerEventName>(
  name: Name,
  handle: (event: ServerEvent<Name>) => void,
  roomId?: string,
): void {
  const onEvent = useEffectEvent((event: ServerEvent<Name>) => {
    if (roomId === undefined || event.room_id === roomId) handle(event);
  });

  useEffect(() => {
    // socket.io's types cannot pair a generic name with its listener.
    const events: Socket = socket;
    const listener = (event: ServerEvent<Name>): void => onEvent(event);
    events.on<string>(name, listener);
    return () => void events.off<string>(name, listener);
  }, [name]);
}
