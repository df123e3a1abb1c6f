import { CircleAlert, Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../preferences/language.js';
import type { Outgoing } from '../sending/outbox.js';
import { RefusalActions } from '../sending/refusal-actions.js';
import { useOutbox } from '../sending/use-outbox.js';
import styles from './message-row.module.css';
import { Quotation } from './quotation.js';

/** A message that the server has not acknowledged yet. */
export function OutgoingRow({ outgoing }: { outgoing: Outgoing }): ReactNode {
  const outbox = useOutbox();
  const { client_id, content, reply_to, refusal } = outgoing;
  return (
    <article className={styles.row}>
      <div className={styles.said} data-own>
        <div className={styles.line}>
          <div className={styles.bubble}>
            {reply_to && <Quotation seq={reply_to.seq} />}
            <span>{content}</span>
            <span className={styles.notes}>
              {refusal ? <CircleAlert /> : <Clock />}
              {refusal ? t('未傳送', 'Not sent') : t('傳送中', 'Sending')}
            </span>
          </div>
        </div>
        {refusal && (
          <RefusalActions
            reason={refusal}
            text={content}
            onRetry={() => outbox.retry(client_id)}
            onDiscard={() => outbox.discard(client_id)}
          />
        )}
      </div>
    </article>
  );
}
