import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { RoomFile } from '#libs/contracts';
import { fileUrl } from '../../files/files-api.js';
import { t } from '../../preferences/language.js';
import { Checkbox } from '../../ui/fields.js';
import { Loaded } from '../../ui/states.js';
import { editPhotos, type Photos, photosIn, revertPhotos, settlePhotos } from './draft.js';
import { useEditing } from './editing.js';
import { photosQuery } from './editor-api.js';
import styles from './editor.module.css';
import { Section } from './section.js';

export const PHOTOS = 'photos';

const shownOf = (photos: RoomFile[], choice: Photos): RoomFile[] =>
  photos.filter(({ file_id }) => choice?.includes(file_id) ?? true);
const nameOf = ({ seq, caption, filename }: RoomFile): string => `#${seq} ${caption ?? filename}`;

export function PhotoChoice(): ReactNode {
  const { roomId, saved, draft, setDraft } = useEditing();
  const query = useQuery(photosQuery(roomId));
  const merged = photosIn(draft, saved);
  const theirs = shownOf(query.data ?? [], merged.theirs).map(nameOf);

  return (
    <Section
      name={PHOTOS}
      title={t('照片', 'Photos')}
      state={merged.state}
      differences={
        <dl className={styles.differences}>
          <div>
            <dt>{t('對方', 'Theirs')}</dt>
            <dd>{theirs.join('\n') || t('不放照片', 'No photos')}</dd>
          </div>
        </dl>
      }
      onSettle={(side) => setDraft(settlePhotos(draft, saved, merged[side]))}
      onRevert={() => setDraft(revertPhotos(draft))}
    >
      <Loaded query={query}>
        {(photos) => (
          <Thumbnails
            photos={photos}
            choice={merged.mine}
            onChange={(choice) => setDraft(editPhotos(draft, saved, choice))}
          />
        )}
      </Loaded>
    </Section>
  );
}

interface ThumbnailsProps {
  photos: RoomFile[];
  choice: Photos;
  onChange: (choice: Photos) => void;
}

function Thumbnails({ photos, choice, onChange }: ThumbnailsProps): ReactNode {
  if (photos.length === 0)
    return <p className="caption">{t('此事件沒有照片。', 'This incident has no photos.')}</p>;
  const shown = shownOf(photos, choice).map(({ file_id }) => file_id);

  function toggle(fileId: string): void {
    const next = shown.includes(fileId) ? shown.filter((other) => other !== fileId) : [...shown, fileId];
    onChange(next.length === photos.length ? null : next);
  }

  return (
    <>
      <Checkbox
        label={t(
          `全部放入（已選 ${shown.length} / ${photos.length} 張）`,
          `All of them (${shown.length} of ${photos.length} chosen)`,
        )}
        checked={shown.length === photos.length}
        onChange={(event) => onChange(event.target.checked ? null : [])}
      />
      <div className={styles.photos}>
        {photos.map((photo) => (
          <label key={photo.file_id}>
            <input
              type="checkbox"
              checked={shown.includes(photo.file_id)}
              onChange={() => toggle(photo.file_id)}
            />
            <img src={fileUrl(photo, 'thumbnail')} alt="" />
            <span className="caption truncate">{nameOf(photo)}</span>
          </label>
        ))}
      </div>
    </>
  );
}
