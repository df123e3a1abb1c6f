import { type DOMAttributes, type KeyboardEvent, useState } from 'react';

const STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

interface RowFocus {
  /** The message that holds the focus. */
  seq: number | undefined;
  listProps: Pick<DOMAttributes<HTMLElement>, 'onFocus' | 'onBlur' | 'onKeyDown'>;
}

/** Makes the list one Tab stop, in which ↑ and ↓ move between messages. */
export function useRowFocus(): RowFocus {
  const [seq, setSeq] = useState<number>();
  return {
    seq,
    listProps: {
      onFocus: ({ target }) => setSeq(seqAround(target)),
      onBlur({ currentTarget, relatedTarget }) {
        if (!currentTarget.contains(relatedTarget)) setSeq(undefined);
      },
      onKeyDown: moveFocus,
    },
  };
}

function seqAround(element: Element): number | undefined {
  const row = element.closest<HTMLElement>('[data-seq]');
  return row ? Number(row.dataset.seq) : undefined;
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = STEPS[event.key];
  if (!step || event.defaultPrevented || event.shiftKey || event.altKey || event.metaKey) return;
  event.preventDefault();

  const rows = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-seq]')];
  const frame = event.currentTarget.getBoundingClientRect();
  const inView = rows.filter((row) => {
    const { top, bottom } = row.getBoundingClientRect();
    return bottom > frame.top && top < frame.bottom;
  });
  // A reader who has scrolled away from the focused message goes on from what they see.
  const current = inView.find((row) => row.contains(document.activeElement));
  const next = current ? rows[rows.indexOf(current) + step] : inView.at(-1);
  next?.focus({ preventScroll: true });
  next?.scrollIntoView({ block: 'nearest' });
}
