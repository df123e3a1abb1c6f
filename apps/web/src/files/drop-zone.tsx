import { Upload } from 'lucide-react';
import { type DragEvent, type ReactNode, useState } from 'react';
import { t } from '../preferences/language.js';
import styles from './sending-files.module.css';

interface Props {
  enabled: boolean;
  /** Says what dropping does, where that is not sending. */
  label?: string;
  onFiles: (files: File[]) => void;
  children: ReactNode;
}

export function DropZone({ enabled, label, onFiles, children }: Props): ReactNode {
  const [over, setOver] = useState(false);

  function onDragOver(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    // Left to itself, the browser would leave the app to show the file.
    event.preventDefault();
    event.dataTransfer.dropEffect = enabled ? 'copy' : 'none';
    setOver(enabled);
  }

  function onDrop(event: DragEvent): void {
    if (event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    setOver(false);
    if (enabled) onFiles([...event.dataTransfer.files]);
  }

  return (
    <div className={styles.zone} onDragOver={onDragOver} onDragLeave={() => setOver(false)} onDrop={onDrop}>
      {children}
      {over && (
        <div className={styles.target}>
          <Upload />
          {label ?? t('放開以傳送檔案', 'Drop to send')}
        </div>
      )}
    </div>
  );
}
