import type { ReactNode } from 'react';
import styles from './list-row.module.css';

interface ListRowProps {
  leading?: ReactNode;
  title: ReactNode;
  detail?: ReactNode;
  children?: ReactNode;
}

/** A person, a file or a report in a list, with its controls at the end. */
export function ListRow({ leading, title, detail, children }: ListRowProps): ReactNode {
  return (
    <li className={styles.row}>
      {leading}
      <div className={styles.text}>
        <div className="truncate">{title}</div>
        {detail && <div className="caption truncate">{detail}</div>}
      </div>
      {children}
    </li>
  );
}
