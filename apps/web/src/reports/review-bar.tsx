import { ChevronDown, ChevronUp, TriangleAlert } from 'lucide-react';
import { type ReactNode, type RefObject, useState } from 'react';
import { CHECK_LIMIT } from '#libs/contracts';
import { localise, t } from '../preferences/language.js';
import { IconButton } from '../ui/button.js';
import styles from './review-bar.module.css';
import { countToConfirm } from './unconfirmed.js';

/** Focus takes a keyboard or a screen reader there too. */
export function showMark(mark: HTMLElement | null | undefined): void {
  mark?.focus({ preventScroll: true });
  mark?.scrollIntoView({ block: 'center' });
}

/** Counts the statements to confirm, and steps through their marks in the sheet. */
export function ReviewBar({
  count,
  sheet,
}: {
  count: number;
  sheet: RefObject<HTMLElement | null>;
}): ReactNode {
  const [place, setPlace] = useState<{ position: number; count: number }>();
  // Once a mark is cleared or added, the old position means nothing.
  const position = place?.count === count ? place.position : undefined;

  function step(by: 1 | -1): void {
    const marks = sheet.current?.querySelectorAll('mark');
    if (!marks?.length) return;
    const from = position ?? (by === 1 ? -1 : 0);
    const next = (from + by + marks.length) % marks.length;
    marks.forEach((mark, index) => (mark.ariaCurrent = index === next ? 'true' : null));
    showMark(marks[next]);
    setPlace({ position: next, count });
  }

  return (
    <div className={styles.bar} role="group" aria-label={t('待確認項目', 'Statements to confirm')}>
      <TriangleAlert />
      <p>
        <strong>{countToConfirm(count)}</strong>
        <small>{localise(CHECK_LIMIT)}</small>
      </p>
      <span className={styles.position}>{position !== undefined && `${position + 1} / ${count}`}</span>
      <IconButton icon={ChevronUp} label={t('上一項', 'Previous')} onClick={() => step(-1)} />
      <IconButton icon={ChevronDown} label={t('下一項', 'Next')} onClick={() => step(1)} />
    </div>
  );
}
