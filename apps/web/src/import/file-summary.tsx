import { type ReactNode, useMemo, useState } from 'react';
import { VList } from 'virtua';
import {
  CHAT_FORMAT_LABELS,
  type ImportPreview,
  UNREAD_REASON_LABELS,
  type UnreadLine,
} from '#libs/contracts';
import { listOf, localise, t } from '../preferences/language.js';
import { SelectField } from '../ui/fields.js';
import styles from './import.module.css';
import { messageCount } from './wording.js';

const SENDERS_NAMED = 12;

interface Props {
  preview: ImportPreview;
  timeZone: string;
  onTimeZone: (timeZone: string) => void;
}

export function FileSummary({ preview, timeZone, onTimeZone }: Props): ReactNode {
  const { format, message_count, senders, unreadable_lines } = preview;
  const [firstZone] = useState(timeZone);
  const zones = useMemo(
    () =>
      Object.fromEntries(
        [firstZone, 'UTC', ...Intl.supportedValuesOf('timeZone')].map((zone) => [zone, zone]),
      ),
    [firstZone],
  );
  const names = senders
    .toSorted((a, b) => b.count - a.count)
    .slice(0, SENDERS_NAMED)
    .map(({ name }) => name);
  const others = senders.length - names.length;

  return (
    <section className={styles.step}>
      <div className={styles.summary}>
        <div>
          <h2>
            {localise(CHAT_FORMAT_LABELS[format])} · {messageCount(message_count)}
          </h2>
          <p className="caption">
            {listOf(names)}
            {others > 0 && t(`，以及其他 ${others} 人`, ` and ${others} more`)}
          </p>
        </div>
        <SelectField
          label={t('檔案的時區', 'Time zone of the file')}
          options={zones}
          value={timeZone}
          onChoose={onTimeZone}
        />
      </div>
      {unreadable_lines.length > 0 && <UnreadableLines lines={unreadable_lines} />}
    </section>
  );
}

function UnreadableLines({ lines }: { lines: UnreadLine[] }): ReactNode {
  const title = t(
    `有 ${lines.length} 行無法完整讀取`,
    lines.length === 1
      ? '1 line could not be read in full'
      : `${lines.length} lines could not be read in full`,
  );
  return (
    <details className={styles.unreadable}>
      <summary>{title}</summary>
      <VList data={lines} style={{ height: `${Math.min(lines.length, 4) * 3.25}rem` }} tabIndex={0}>
        {({ line, text, reason }) => (
          <p key={line}>
            <span className="caption">
              {t(`第 ${line} 行：`, `Line ${line}: `)}
              {localise(UNREAD_REASON_LABELS[reason])}
            </span>
            {text}
          </p>
        )}
      </VList>
    </details>
  );
}
