import { type ReactNode, useEffect, useRef } from 'react';
import { VList, type VListHandle } from 'virtua';
import type { ImportPreview } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { t } from '../preferences/language.js';
import { Badge } from '../ui/badge.js';
import { Button } from '../ui/button.js';
import styles from './import.module.css';
import type { Span } from './span.js';

/** The list holds three blocks. All of a long chat would pass the greatest height that a phone lays out. */
const BLOCK = 1000;

interface RowProps {
  preview: ImportPreview;
  index: number;
  span: Span;
  marked: number;
  onMark: (index: number) => void;
}

interface Props extends Omit<RowProps, 'index'> {
  /** The message to bring into view, whenever this is a new object. */
  target: { index: number };
  onGoTo: (index: number) => void;
}

export function PreviewList({ target, onGoTo, ...shared }: Props): ReactNode {
  const { message_count: count, messages } = shared.preview;
  const list = useRef<VListHandle>(null);
  const start = Math.max(0, Math.floor(target.index / BLOCK) - 1) * BLOCK;
  const end = Math.min(start + 3 * BLOCK, count);
  useEffect(() => {
    list.current?.scrollToIndex(target.index - start, { align: 'center' });
  }, [target, start]);

  return (
    <div className={styles.messages} role="group" aria-label={t('檔案中的訊息', 'Messages in the file')}>
      <VList key={start} ref={list} data={messages.at.slice(start, end)}>
        {(_, offset) => (
          <div key={offset} className={styles.rows}>
            {offset === 0 && start > 0 && (
              <Button variant="quiet" onClick={() => onGoTo(start - 1)}>
                {t('更早的訊息', 'Earlier messages')}
              </Button>
            )}
            <Row {...shared} index={start + offset} />
            {start + offset === end - 1 && end < count && (
              <Button variant="quiet" onClick={() => onGoTo(end)}>
                {t('更晚的訊息', 'Later messages')}
              </Button>
            )}
          </div>
        )}
      </VList>
    </div>
  );
}

function Row({ preview, index, span, marked, onMark }: RowProps): ReactNode {
  const { messages, senders, time_zone } = preview;
  return (
    <button
      type="button"
      className={styles.message}
      aria-pressed={index === marked}
      data-chosen={index >= span.first && index <= span.last}
      onClick={() => onMark(index)}
    >
      <span className={styles.byline}>
        <time>{localDateTime(new Date(messages.at[index] ?? 0), time_zone)}</time>
        <strong className="truncate">{senders[messages.sender[index] ?? -1]?.name}</strong>
        {index === span.first && <Badge tone="info">{t('起點', 'Start')}</Badge>}
        {index === span.last && <Badge tone="info">{t('終點', 'End')}</Badge>}
      </span>
      <span className={styles.text}>{messages.text[index]}</span>
    </button>
  );
}
