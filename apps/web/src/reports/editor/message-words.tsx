import type { ReactNode } from 'react';
import type { CitedMessage } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { useSession } from '../../session/session.js';
import styles from './editor.module.css';

export function MessageWords({ message }: { message: CitedMessage }): ReactNode {
  const { timeZone } = useSession();
  return (
    <span className={styles.message}>
      <span className="caption">
        #{message.seq} · {message.sender_name} · {localDateTime(message.created_at, timeZone)}
      </span>
      <span>{message.content}</span>
    </span>
  );
}
