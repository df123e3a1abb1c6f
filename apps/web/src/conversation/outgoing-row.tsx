import { CircleAlert, Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../preferences/language.js';
import type { Outgoing } from '../sending/outbox.js';
import { useOutbox } from '../sending/use-outbox.js';
import { Button } from '../ui/button.js';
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
          <div className={styles.refusal}>
            <span role="alert">{refusal}</span>
            <Button variant="quiet" onClick={() => outbox.retry(client_id)}>
              {t('重試', 'Try again')}
            </Button>
            <Button variant="quiet" onClick={() => outbox.discard(client_id)}>
              {t('捨棄', 'Discard')}
            </Button>
          </div>
        )}
      </div>
    </article>
  );
}
