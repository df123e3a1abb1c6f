import { File as FileIcon } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import styles from './sending-files.module.css';

/** A picture of a file that is still on this device, or an icon when the browser cannot draw it. */
export function LocalThumbnail({ file }: { file: File }): ReactNode {
  const [drawable, setDrawable] = useState(file.type.startsWith('image/'));
  const show = useCallback(
    (image: HTMLImageElement) => {
      const url = URL.createObjectURL(file);
      image.src = url;
      return () => {
        image.removeAttribute('src');
        URL.revokeObjectURL(url);
      };
    },
    [file],
  );
  return (
    <span className={styles.thumbnail}>
      {drawable ? <img ref={show} alt="" onError={() => setDrawable(false)} /> : <FileIcon />}
    </span>
  );
}
