import type { ReactNode } from 'react';
import { t } from '../preferences/language.js';
import { Spinner } from '../ui/spinner.js';
import styles from './import.module.css';

/** `sent` is the share of the file that has left; `afterwards` says what the server then does. */
export function SendingProgress({ sent, afterwards }: { sent: number; afterwards: string }): ReactNode {
  const percent = Math.floor(sent * 100);
  return (
    <p className={styles.progress} role="status">
      <Spinner />
      {sent < 1 ? t(`正在上傳 ${percent}%`, `Uploading, ${percent}%`) : afterwards}
    </p>
  );
}
