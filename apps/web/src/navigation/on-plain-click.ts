import type { MouseEventHandler } from 'react';

/** For a link that the app follows itself. A click that asks for a new tab or window is left to the browser. */
export function onPlainClick(follow: () => void): MouseEventHandler {
  return (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    follow();
  };
}
