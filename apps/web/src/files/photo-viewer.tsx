import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { navigate, useHistoryState } from 'wouter/use-browser-location';
import { create } from 'zustand';
import type { RoomFile } from '#libs/contracts';

const Lightbox = lazy(() => import('./lightbox.js'));

/** The viewer is a step in the browser's history, so that a phone's Back closes it rather than the room. */
const HISTORY_STATE = 'viewing photos';

const useViewing = create<{ photos: RoomFile[]; index: number } | null>(() => null);

export function showPhotos(photos: RoomFile[], first: RoomFile): void {
  useViewing.setState({ photos, index: photos.findIndex(({ file_id }) => file_id === first.file_id) }, true);
  // A double click must not add two steps.
  navigate(location.href, { state: HISTORY_STATE, replace: history.state === HISTORY_STATE });
}

/** Stands outside the message list, whose rows come and go. */
export function PhotoViewer(): ReactNode {
  const viewing = useViewing();
  const open = useHistoryState() === HISTORY_STATE;
  useEffect(() => () => useViewing.setState(null, true), []);
  return <Suspense>{open && viewing && <Lightbox {...viewing} onClose={() => history.back()} />}</Suspense>;
}
