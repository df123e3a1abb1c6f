import type { ReactNode } from 'react';
import type { Person } from '#libs/contracts';
import styles from './avatar.module.css';

const HUES = [212, 262, 322, 12, 36, 142, 178];

export function Avatar({ person, present }: { person: Person; present?: boolean }): ReactNode {
  const sum = Array.from(person.user_id).reduce((total, letter) => total + letter.charCodeAt(0), 0);
  const hue = HUES[sum % HUES.length] ?? 0;
  return (
    <span
      className={styles.avatar}
      style={{ backgroundColor: `hsl(${hue} 48% 34%)` }}
      data-present={present}
      aria-hidden
    >
      {Array.from(person.display_name)[0]?.toUpperCase()}
    </span>
  );
}
