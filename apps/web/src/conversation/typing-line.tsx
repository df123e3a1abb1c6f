import { type ReactNode, useEffect, useState } from 'react';
import type { Person } from '#libs/contracts';
import { useServerEvent } from '../api/socket.js';
import { listNames, t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { useSession } from '../session/session.js';
import styles from './conversation-pane.module.css';

/** Longer than the pause between a typist's signals. */
const SHOWN_MS = 5000;

export function TypingLine(): ReactNode {
  const { room_id } = useRoom().room;
  const { user } = useSession();
  const [typists, setTypists] = useState<(Person & { until: number })[]>([]);
  const without = (userId: string) => (all: typeof typists) =>
    all.filter(({ user_id }) => user_id !== userId);

  useServerEvent(
    'typing',
    ({ user_id, display_name }) => {
      if (user_id === user.user_id) return;
      const typist = { user_id, display_name, until: Date.now() + SHOWN_MS };
      setTypists((all) => [...without(user_id)(all), typist]);
    },
    room_id,
  );
  useServerEvent('message_created', ({ message }) => setTypists(without(message.sender_id)), room_id);

  const [longestSilent] = typists;
  useEffect(() => {
    if (!longestSilent) return undefined;
    const timer = setTimeout(() => setTypists((all) => all.slice(1)), longestSilent.until - Date.now());
    return () => clearTimeout(timer);
  }, [longestSilent]);

  const names = listNames(typists.toSorted((a, b) => a.user_id.localeCompare(b.user_id)));
  return (
    <div className={styles.typing}>
      {names && (
        <p className="truncate">
          {t(`${names} 正在輸入…`, `${names} ${typists.length > 1 ? 'are' : 'is'} typing…`)}
        </p>
      )}
    </div>
  );
}
