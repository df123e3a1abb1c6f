import type { ReactNode } from 'react';
import styles from './tones.module.css';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger' | 'alarm';

export function Badge({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span className={styles.badge} data-tone={tone}>
      {children}
    </span>
  );
}
