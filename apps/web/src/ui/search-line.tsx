import { ListFilter } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './button.js';
import styles from './search-line.module.css';

interface Props {
  /** Of the button. */
  label: string;
  /** A filter is set, which must show while the filters do not. */
  narrowed: boolean;
  expanded: boolean;
  onExpand: (expanded: boolean) => void;
  children: ReactNode;
}

/** A search box, with the button that shows and hides its other filters. */
export function SearchLine({ label, narrowed, expanded, onExpand, children }: Props): ReactNode {
  return (
    <div className={styles.line}>
      {children}
      <IconButton
        icon={ListFilter}
        label={label}
        variant={narrowed ? 'primary' : 'quiet'}
        aria-expanded={expanded}
        onClick={() => onExpand(!expanded)}
      />
    </div>
  );
}
