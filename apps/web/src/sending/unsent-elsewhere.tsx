import { CircleAlert } from 'lucide-react';
import { type ComponentProps, type ReactNode, useLayoutEffect } from 'react';
import { create, useStore } from 'zustand';
import { isPassing, messageOf } from '../api/request-error.js';
import { cancelUpload, retryUpload, useUploads } from '../files/uploads.js';
import { t } from '../preferences/language.js';
import { RefusalActions } from './refusal-actions.js';
import styles from './unsent.module.css';
import { useOutbox } from './use-outbox.js';

const useRoomOnScreen = create<string | null>(() => null);

/** For a conversation, which shows its own room's refusals in place. */
export function useShowsOwnRefusals(roomId: string): void {
  useLayoutEffect(() => {
    useRoomOnScreen.setState(roomId, true);
    return () => useRoomOnScreen.setState(null, true);
  }, [roomId]);
}

/** What was refused in rooms that are not on screen, and that their sender may never be let into again. */
export function UnsentElsewhere(): ReactNode {
  const outbox = useOutbox();
  const onScreen = useRoomOnScreen();
  const messages = useStore(outbox.store).filter(({ room_id, refusal }) => room_id !== onScreen && refusal);
  const files = useUploads().filter(
    ({ room_id, error }) => room_id !== onScreen && error !== undefined && !isPassing(error),
  );
  if (messages.length + files.length === 0) return null;

  return (
    <section className={styles.elsewhere} aria-label={t('未傳送的內容', 'Not sent')}>
      <ul>
        {messages.map(({ client_id, room_title, content, refusal = '' }) => (
          <Unsent
            key={client_id}
            title={t(`訊息未能傳送至「${room_title}」`, `A message was not sent to ${room_title}`)}
            text={content}
            reason={refusal}
            onRetry={() => outbox.retry(client_id)}
            onDiscard={() => outbox.discard(client_id)}
          />
        ))}
        {files.map(({ client_id, file, caption, error }) => (
          <Unsent
            key={client_id}
            title={t(`檔案「${file.name}」未能傳送`, `${file.name} was not sent`)}
            text={caption}
            reason={messageOf(error)}
            onRetry={() => retryUpload(client_id)}
            onDiscard={() => cancelUpload(client_id)}
          />
        ))}
      </ul>
    </section>
  );
}

function Unsent({ title, ...refusal }: ComponentProps<typeof RefusalActions> & { title: string }): ReactNode {
  return (
    <li>
      <p className={styles.title}>
        <CircleAlert />
        <span className="truncate">{title}</span>
      </p>
      {refusal.text && <p className={styles.text}>{refusal.text}</p>}
      <RefusalActions {...refusal} />
    </li>
  );
}
