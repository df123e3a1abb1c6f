import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { create } from 'zustand';
import type { RoomFile } from '#libs/contracts';

const Lightbox = lazy(() => import('./lightbox.js'));

const useViewing = create<{ photos: RoomFile[]; index: number } | null>(() => null);

const close = (): void => useViewing.setState(null, true);

export function showPhotos(photos: RoomFile[], first: RoomFile): void {
  useViewing.setState({ photos, index: photos.findIndex(({ file_id }) => file_id === first.file_id) }, true);
}

/** Stands outside the message list, whose rows come and go. */
export function PhotoViewer(): ReactNode {
  const viewing = useViewing();
  useEffect(() => close, []);
  return <Suspense>{viewing && <Lightbox {...viewing} onClose={close} />}</Suspense>;
}
