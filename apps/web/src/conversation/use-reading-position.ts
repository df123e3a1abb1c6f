import { type RefObject, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import type { VirtualizerHandle } from 'virtua';
import type { View } from './conversation.js';

/** Scrolling down to within this many pixels of the end makes the list follow new messages. */
const END_ZONE = 32;

/** Further than any list is long; the browser stops at the end. */
const THE_END = 100_000_000;

/** History is fetched this many pixels before the reader gets there. */
const LOOKAHEAD = 2500;

interface Rows {
  view: View;
  firstSeq: number;
  count: number;
  /** Whether the last row is the room's newest. */
  complete: boolean;
}

interface Position {
  nearStart: boolean;
  nearEnd: boolean;
  following: boolean;
  lastVisibleSeq: number;
}

interface ReadingPosition extends Position {
  onScroll: () => void;
  onResize: () => void;
}

/** Moves a virtual list to each new view, holds it at the end while the reader is there, and says where it is. */
export function useReadingPosition(
  list: RefObject<VirtualizerHandle | null>,
  scroller: RefObject<HTMLElement | null>,
  { view, firstSeq, count, complete }: Rows,
): ReadingPosition {
  const [position, setPosition] = useState<Position>({
    nearStart: false,
    nearEnd: false,
    following: true,
    lastVisibleSeq: 0,
  });
  const following = useRef(false);
  const previous = useRef({ offset: 0, height: 0, viewport: 0 });

  function report(handle: VirtualizerHandle): void {
    const { scrollOffset, viewportSize, scrollSize } = handle;
    const next = {
      nearStart: scrollOffset < LOOKAHEAD,
      nearEnd: scrollSize - scrollOffset - viewportSize < LOOKAHEAD,
      following: following.current,
      lastVisibleSeq:
        firstSeq + (following.current ? count - 1 : handle.findItemIndex(scrollOffset + viewportSize)),
    };
    setPosition((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
  }

  /** Notes where the list stands, after taking it to the end if asked. */
  function settle(handle: VirtualizerHandle, element: HTMLElement, toEnd: boolean): void {
    // The list's own scrolling insists on its target for a while, and would fight a reader who scrolls up.
    if (toEnd) element.scrollTo(0, THE_END);
    previous.current = {
      offset: element.scrollTop,
      height: element.scrollHeight,
      viewport: element.clientHeight,
    };
    report(handle);
  }

  function onScroll(): void {
    if (!list.current || !scroller.current) return;
    const { scrollTop, scrollHeight, clientHeight } = scroller.current;
    const { offset, height, viewport } = previous.current;
    const below = scrollHeight - scrollTop - clientHeight;
    const movedAway = scrollTop < offset && below > 1;
    // A change of either height can move the list up too. Only a move without one is the reader's.
    const resized = scrollHeight !== height || clientHeight !== viewport;
    if (movedAway && !resized) following.current = false;
    else if (!movedAway && below < END_ZONE) following.current = complete;
    settle(list.current, scroller.current, following.current && resized);
  }

  function onResize(): void {
    if (!list.current || !scroller.current || list.current.viewportSize === 0) return;
    if (list.current.scrollSize <= list.current.viewportSize) following.current ||= complete;
    settle(list.current, scroller.current, following.current);
  }

  const onRows = useEffectEvent(onResize);
  const onView = useEffectEvent(() => {
    // Going to a message that is already in view at the end scrolls nothing, so no event would tell.
    if (following.current) requestAnimationFrame(onScroll);
    following.current = view.at === 'newest';
    if (following.current) list.current?.scrollTo(THE_END);
    else
      list.current?.scrollToIndex(view.seq - firstSeq, { align: view.at === 'unread' ? 'start' : 'center' });
  });
  useLayoutEffect(() => onView(), [view]);
  useLayoutEffect(() => onRows(), [count, view]);

  return { ...position, onScroll, onResize };
}
