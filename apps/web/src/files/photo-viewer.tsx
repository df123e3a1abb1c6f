import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { create } from 'zustand';
import type { RoomFile } from '#libs/contracts';
import { useCloseOnBack } from '../navigation/use-close-on-back.js';

const Lightbox = lazy(() => import('./lightbox.js'));

interface Viewing {
  photos: RoomFile[];
  index: number;
}

const useViewing = create<Viewing | null>(() => null);

const close = (): void => useViewing.setState(null, true);

export function showPhotos(photos: RoomFile[], first: RoomFile): void {
  useViewing.setState({ photos, index: photos.findIndex(({ file_id }) => file_id === first.file_id) }, true);
}

/** Stands outside the message list, whose rows come and go. */
export function PhotoViewer(): ReactNode {
  const viewing = useViewing();
  useEffect(() => close, []);
  return viewing && <OpenViewer {...viewing} />;
}

function OpenViewer(viewing: Viewing): ReactNode {
  useCloseOnBack(close);
  return (
    <Suspense>
      <Lightbox {...viewing} onClose={close} />
    </Suspense>
  );
}
