import type { ReactNode } from 'react';
import type { ImportPreview } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { t } from '../preferences/language.js';
import { Badge } from '../ui/badge.js';
import styles from './import.module.css';
import type { Span } from './span.js';

interface Props {
  preview: ImportPreview;
  index: number;
  span: Span;
  marked: boolean;
  onMark: (index: number) => void;
}

export function PreviewRow({ preview, index, span, marked, onMark }: Props): ReactNode {
  const { messages, senders, time_zone } = preview;
  return (
    <button
      type="button"
      className={styles.message}
      aria-pressed={marked}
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
