import { File, FileText, Film, ScrollText, type LucideIcon } from 'lucide-react';
import { type ReactNode, use } from 'react';
import { fileSize, type FileType, type RoomFile } from '#libs/contracts';
import { RowTabIndex } from '../conversation/row-tab-index.js';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import styles from './attachment.module.css';
import { fileUrl } from './files-api.js';
import { showPhotos } from './photo-viewer.js';
import { previewNote } from './preview-note.js';

const ICONS: Partial<Record<FileType, LucideIcon>> = { document: FileText, log: ScrollText, video: Film };

/** The longest side of a picture in a message, in pixels. */
const PICTURE_SIZE = 240;

/** A file inside its message. */
export function Attachment({ file }: { file: RoomFile }): ReactNode {
  const { conversation } = useRoom();
  const tabIndex = use(RowTabIndex);
  if (file.file_type !== 'image') return <FileCard file={file} />;

  function open(): void {
    const messages = [...conversation.store.getState().known.values()].sort((a, b) => a.seq - b.seq);
    showPhotos(
      messages.flatMap((message) => (message.file?.file_type === 'image' ? message.file : [])),
      file,
    );
  }

  // The space is reserved before the picture loads, so the conversation does not jump.
  const ratio = Math.min(2.5, Math.max(0.7, (file.width ?? 1) / (file.height ?? 1)));
  const width = Math.round(Math.min(PICTURE_SIZE, PICTURE_SIZE * ratio));
  const label = t(`檢視 ${file.filename}`, `View ${file.filename}`);
  const note = previewNote(file);
  return (
    <button
      type="button"
      className={styles.picture}
      aria-label={note ? `${label}, ${note}` : label}
      tabIndex={tabIndex}
      onClick={open}
    >
      <img
        src={fileUrl(file, 'thumbnail')}
        alt=""
        width={width}
        height={Math.round(width / ratio)}
        decoding="async"
      />
      {note && <span className={styles.note}>{note}</span>}
    </button>
  );
}

/** Opens what a browser can show in a tab of its own, and downloads the rest. */
export function FileCard({ file, detail }: { file: RoomFile; detail?: string }): ReactNode {
  const tabIndex = use(RowTabIndex);
  const Icon = ICONS[file.file_type] ?? File;
  const viewable = /^(application\/pdf$|video\/|audio\/)/.test(file.mime_type);
  const link = viewable
    ? { href: fileUrl(file, 'inline'), target: '_blank' }
    : { href: fileUrl(file, 'download'), download: '' };
  const action = viewable ? t('開啟', 'Open') : t('下載', 'Download');
  const unshown = file.mime_type.startsWith('image/') && t('無法預覽', 'No preview');
  return (
    <a {...link} className={styles.card} title={file.filename} tabIndex={tabIndex}>
      <span className={styles.icon}>
        <Icon />
      </span>
      <span className="truncate">{file.filename}</span>
      <span className="caption truncate">
        {[fileSize(file.size), unshown, detail ?? action].filter(Boolean).join(' · ')}
      </span>
    </a>
  );
}
