import { paths } from '../paths.js';

/** What the app keeps in each entry of the browser's history. */
interface Entry {
  /** The paths of the pages that led here, oldest first. */
  trail: string[];
  /** How many dialogs stand over the page. Each has an entry of its own, so that Back closes it alone. */
  overlays: number;
}

/** Well under the 50 entries that a browser keeps, since going back past them would do nothing. */
const LONGEST_TRAIL = 20;

/** How to close each open overlay, the topmost last. */
const overlays: { close: () => void }[] = [];

/** Set while the app itself is going back. That takes a moment, and other moves wait for it here. */
let onArrival: (() => void)[] | undefined;

export function navigate(to: string, { replace = false }: { replace?: boolean } = {}): void {
  fromPage(() => {
    const { trail } = currentEntry();
    if (replace) history.replaceState({ trail }, '', to);
    else history.pushState({ trail: [...trail, location.pathname].slice(-LONGEST_TRAIL) }, '', to);
  });
}

/** Leaves a page for the one above it, so that Back does not lead into the page again. */
export function goUp(to: string): void {
  fromPage(() => {
    const { trail } = currentEntry();
    const visited = trail.lastIndexOf(to);
    // Everything lies under the room list, even for someone who came in by a link.
    const steps = visited >= 0 ? trail.length - visited : to === paths.rooms ? trail.length : 0;
    goBack(steps, () => {
      if (location.pathname !== to) navigate(to, { replace: true });
    });
  });
}

/** Makes Back call `close` instead of leaving the page, until the returned function is called. */
export function holdOverlay(close: () => void): () => void {
  const overlay = { close };
  overlays.push(overlay);
  queueMicrotask(matchOverlays);
  return () => {
    if (overlays.includes(overlay)) overlays.splice(overlays.indexOf(overlay), 1);
    queueMicrotask(matchOverlays);
  };
}

/** Call before anything is drawn: the router must not see a page that is only passed through. */
export function watchHistory(): void {
  addEventListener('popstate', () => {
    const waiting = onArrival;
    onArrival = undefined;
    if (waiting) for (const move of waiting) move();
    else for (const { close } of overlays.splice(currentEntry().overlays)) close();
    queueMicrotask(matchOverlays);
  });
  matchOverlays();
}

function currentEntry(): Entry {
  return { trail: [], overlays: 0, ...(history.state as Partial<Entry> | null) };
}

function goBack(steps: number, then?: () => void): void {
  if (steps === 0) {
    then?.();
    return;
  }
  onArrival = then ? [then] : [];
  history.go(-steps);
}

/** Makes a move from the page's own entry, so that no overlay's entry is left behind it. */
function fromPage(move: () => void): void {
  if (onArrival) onArrival.push(() => fromPage(move));
  else goBack(currentEntry().overlays, move);
}

/** Gives each open overlay an entry, and drops those left by closing one, by a reload or by Forward. */
function matchOverlays(): void {
  if (onArrival) return;
  const entry = currentEntry();
  for (let count = entry.overlays + 1; count <= overlays.length; count += 1) {
    history.pushState({ ...entry, overlays: count }, '');
  }
  if (entry.overlays > overlays.length) goBack(entry.overlays - overlays.length);
}
