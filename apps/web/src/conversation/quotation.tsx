import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { useRoom } from '../room/room-context.js';
import { gistOf } from './gist.js';
import { MessageLink } from './message-link.js';
import styles from './message-row.module.css';

/** The message that is being answered, fetched by itself when it lies outside the loaded history. */
export function Quotation({ seq }: { seq: number }): ReactNode {
  const { room, conversation } = useRoom();
  const quoted = useStore(conversation.store, ({ known }) => known.get(seq));
  useQuery({
    queryKey: ['quotation', room.room_id, seq],
    queryFn: () => conversation.loadAfter(seq - 1, 1).then(() => null),
    enabled: !quoted,
  });

  return (
    <MessageLink seq={seq} className={styles.quotation}>
      <span className="truncate">
        {quoted?.sender_name} #{seq}
      </span>
      <span className="truncate">{quoted ? gistOf(quoted) : '…'}</span>
    </MessageLink>
  );
}
