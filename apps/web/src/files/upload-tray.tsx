import { RotateCw, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../api/request-error.js';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { IconButton } from '../ui/button.js';
import { LocalThumbnail } from './local-thumbnail.js';
import styles from './sending-files.module.css';
import { cancelUpload, retryUpload, useUploads } from './uploads.js';

export function UploadTray(): ReactNode {
  const { room } = useRoom();
  const uploads = useUploads().filter(({ room_id }) => room_id === room.room_id);
  if (uploads.length === 0) return null;

  return (
    <ul className={styles.tray} aria-label={t('上傳中的檔案', 'Uploads')}>
      {uploads.map(({ client_id, file, progress, error }) => (
        <li key={client_id}>
          <LocalThumbnail file={file} />
          <div className={styles.about}>
            <p className="truncate">{file.name}</p>
            {error === undefined ? (
              <progress value={progress} aria-label={file.name} />
            ) : (
              <p className={styles.error} role="alert">
                {messageOf(error)}
              </p>
            )}
          </div>
          {error !== undefined && (
            <IconButton
              icon={RotateCw}
              label={t(`重新上傳 ${file.name}`, `Retry ${file.name}`)}
              onClick={() => retryUpload(client_id)}
            />
          )}
          <IconButton
            icon={X}
            label={t(`取消上傳 ${file.name}`, `Cancel ${file.name}`)}
            onClick={() => cancelUpload(client_id)}
          />
        </li>
      ))}
    </ul>
  );
}
