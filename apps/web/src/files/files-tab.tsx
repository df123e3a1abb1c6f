import { useInfiniteQuery } from '@tanstack/react-query';
import { Images } from 'lucide-react';
import type { ReactNode } from 'react';
import type { RoomFile } from '#libs/contracts';
import { itemsOf } from '../api/query-client.js';
import { briefMoment } from '../preferences/dates.js';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { useSession } from '../session/session.js';
import { Empty, Loaded, LoadMore } from '../ui/states.js';
import { FileCard } from './attachment.js';
import styles from './attachment.module.css';
import { filesQuery, fileUrl } from './files-api.js';
import { showPhotos } from './photo-viewer.js';

export function FilesTab(): ReactNode {
  const query = useInfiniteQuery({ ...filesQuery(useRoom().room.room_id), select: itemsOf });
  return (
    <>
      <Loaded query={query}>
        {(files) =>
          files.length > 0 ? (
            <Files files={files} />
          ) : (
            <Empty
              icon={Images}
              title={t('還沒有檔案', 'No files yet')}
              hint={t(
                '對話中的照片與檔案會集中在這裡。',
                'Photos and files from the conversation gather here.',
              )}
            />
          )
        }
      </Loaded>
      <LoadMore query={query} />
    </>
  );
}

function Files({ files }: { files: RoomFile[] }): ReactNode {
  const { timeZone } = useSession();
  const photos = files.filter(({ file_type }) => file_type === 'image');
  const others = files.filter(({ file_type }) => file_type !== 'image');
  return (
    <>
      <ul className={styles.gallery} hidden={photos.length === 0}>
        {photos.map((photo) => (
          <li key={photo.file_id}>
            <button
              type="button"
              title={photo.caption ?? photo.filename}
              onClick={() => showPhotos(photos, photo)}
            >
              <img src={fileUrl(photo, 'thumbnail')} alt={photo.filename} loading="lazy" />
            </button>
          </li>
        ))}
      </ul>
      <ul>
        {others.map((file) => (
          <li key={file.file_id}>
            <FileCard
              file={file}
              detail={`${file.uploader_name} · ${briefMoment(file.uploaded_at, timeZone)}`}
            />
          </li>
        ))}
      </ul>
    </>
  );
}
