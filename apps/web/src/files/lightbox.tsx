import 'yet-another-react-lightbox/styles.css';
import 'yet-another-react-lightbox/plugins/captions.css';
import { type ReactNode, useMemo } from 'react';
import Viewer from 'yet-another-react-lightbox';
import Captions from 'yet-another-react-lightbox/plugins/captions';
import Download from 'yet-another-react-lightbox/plugins/download';
import Zoom from 'yet-another-react-lightbox/plugins/zoom';
import type { RoomFile } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { t } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { fileUrl } from './files-api.js';
import { previewNote } from './preview-note.js';

const PLUGINS = [Captions, Download, Zoom];

interface Props {
  photos: RoomFile[];
  index: number;
  onClose: () => void;
}

export default function Lightbox({ photos, index, onClose }: Props): ReactNode {
  const { timeZone } = useSession();
  const slides = useMemo(
    () =>
      photos.map((photo) => ({
        src: fileUrl(photo, 'preview'),
        download: fileUrl(photo, 'download'),
        alt: photo.filename,
        title: photo.filename,
        description: [
          photo.caption,
          previewNote(photo),
          `${photo.uploader_name} · ${localDateTime(photo.uploaded_at, timeZone)} · #${photo.seq}`,
        ]
          .filter(Boolean)
          .join('\n'),
      })),
    [photos, timeZone],
  );

  return (
    <Viewer
      open
      close={onClose}
      slides={slides}
      index={index}
      plugins={PLUGINS}
      // A transparent picture is shown on white, as on paper.
      carousel={{ finite: true, imageProps: { style: { background: 'white' } } }}
      // Keeps the name and the caption clear of the photo.
      styles={{ slide: { paddingBlock: 72 } }}
      controller={{ closeOnBackdropClick: true, closeOnPullDown: true }}
      zoom={{ maxZoomPixelRatio: 4, scrollToZoom: true }}
      // A link saves the original under the name that the server gives it.
      download={{
        download: ({ slide }) =>
          Object.assign(document.createElement('a'), { href: slide.download, download: '' }).click(),
      }}
      labels={{
        Lightbox: t('照片檢視器', 'Photo viewer'),
        Previous: t('上一張', 'Previous'),
        Next: t('下一張', 'Next'),
        Close: t('關閉', 'Close'),
        Download: t('下載原始檔', 'Download the original'),
        'Zoom in': t('放大', 'Zoom in'),
        'Zoom out': t('縮小', 'Zoom out'),
      }}
    />
  );
}
