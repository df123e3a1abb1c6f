import type { ReactNode } from 'react';
import styles from './button-bar.module.css';

/** The foot of a report's page, in reach of a thumb. The first control stands apart from the rest. */
export function ButtonBar({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.bar}>{children}</div>;
}
