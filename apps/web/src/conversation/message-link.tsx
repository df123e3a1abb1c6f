import { type ComponentProps, type ReactNode, use } from 'react';
import { navigate } from '../navigation/history.js';
import { onPlainClick } from '../navigation/on-plain-click.js';
import { paths } from '../paths.js';
import { useRoom } from '../room/room-context.js';
import { showError } from '../ui/toasts.js';
import { RowTabIndex } from './row-tab-index.js';

/** Scrolls the open room to a message, and puts its address in the address bar. */
export function useGoToMessage(): (seq: number) => void {
  const { room, conversation } = useRoom();
  return (seq) => {
    // The address does not change when the same link is followed twice.
    if (location.hash === `#${seq}`) conversation.go({ at: 'message', seq }).catch(showError);
    else navigate(paths.message(room.room_id, seq), { replace: true });
  };
}

/** Scrolls the open room to its end, and takes any message out of the address bar. */
export function useGoToNewest(): () => void {
  const { room, conversation } = useRoom();
  return () => {
    if (location.hash) navigate(paths.room(room.room_id), { replace: true });
    conversation.go({ at: 'newest' }).catch(showError);
  };
}

export function MessageLink({ seq, ...rest }: ComponentProps<'a'> & { seq: number }): ReactNode {
  const { room } = useRoom();
  const goToMessage = useGoToMessage();
  const tabIndex = use(RowTabIndex);
  const follow = onPlainClick(() => goToMessage(seq));

  return <a tabIndex={tabIndex} {...rest} href={paths.message(room.room_id, seq)} onClick={follow} />;
}
