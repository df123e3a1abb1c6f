import type { ReactNode } from 'react';
import styles from './card-page.module.css';

/** What scrolls below a page's header, as one card. */
export function CardPage({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={styles.scroller}>
      <div className={styles.card}>{children}</div>
    </div>
  );
}
