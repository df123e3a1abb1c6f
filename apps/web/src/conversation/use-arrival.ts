import { useMutation } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useState } from 'react';
import { useLocationProperty } from 'wouter/use-browser-location';
import { useStore } from 'zustand';
import { useConnectionId } from '../api/socket.js';
import { navigate } from '../navigation/history.js';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { showError } from '../ui/toasts.js';
import type { Destination, View } from './conversation.js';

interface Arrival {
  data: View | undefined;
  error: unknown;
  refetch: () => void;
}

/** Takes the reader to the `#seq` in the address, or else to the first unread message, or else to the newest. */
export function useArrival(firstUnread: number | undefined): Arrival {
  const { room, conversation } = useRoom();
  const cited = useLocationProperty(() => Number(/^#(\d{1,9})$/.exec(location.hash)?.[1] ?? 0));

  // The view left by an earlier visit must not be shown, or marked as read, on the way to this one's.
  const [viewOnEntry] = useState(() => conversation.store.getState().view);
  const view = useStore(conversation.store, (state) => (state.view === viewOnEntry ? undefined : state.view));

  const { mutate: go, error } = useMutation({
    mutationFn: (destination: Destination) => conversation.go(destination, room.last_seq),
    // With nothing to show yet, the error takes the conversation's place instead.
    onError: (failure) => view && showError(failure),
  });

  function onLookedUp(found: boolean): void {
    if (found) return;
    showError(t(`找不到訊息 #${cited}`, `There is no message #${cited}`));
    // Without the `#seq`, the room opens where it usually would.
    navigate(location.pathname, { replace: true });
  }

  function arrive(): void {
    if (cited > 0) go({ at: 'message', seq: cited }, { onSuccess: onLookedUp });
    else if (!view) go(firstUnread ? { at: 'unread', seq: firstUnread } : { at: 'newest' });
  }

  const onAddress = useEffectEvent(arrive);
  useEffect(() => onAddress(), [cited]);

  const connectionId = useConnectionId();
  const onConnection = useEffectEvent(() => {
    if (connectionId && error && !view) arrive();
  });
  useEffect(() => onConnection(), [connectionId]);

  return { data: view, error, refetch: arrive };
}
