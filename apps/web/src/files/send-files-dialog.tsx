import { useQuery } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { type ReactNode, type SubmitEvent, useState } from 'react';
import { fileSize, MEGABYTE, LIMITS } from '#libs/contracts';
import { useGoToNewest } from '../conversation/message-link.js';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { installationQuery } from '../session/session.js';
import { Button, IconButton } from '../ui/button.js';
import { Dialog, DialogActions } from '../ui/dialog.js';
import { Input } from '../ui/fields.js';
import { Notice } from '../ui/notice.js';
import { LocalThumbnail } from './local-thumbnail.js';
import styles from './sending-files.module.css';
import { startUploads } from './uploads.js';

/** Shows the chosen files and takes a caption for each. It closes when none is left. */
export function SendFilesDialog({ files, onClose }: { files: File[]; onClose: () => void }): ReactNode {
  const { room } = useRoom();
  const goToNewest = useGoToNewest();
  const maxUploadMb = useQuery(installationQuery).data?.max_upload_mb ?? Infinity;
  const [chosen, setChosen] = useState(() => files.map((file, key) => ({ key, file, caption: '' })));
  const fits = ({ file }: { file: File }): boolean => file.size <= maxUploadMb * MEGABYTE;
  const sendable = chosen.filter(fits);

  function send(event: SubmitEvent): void {
    event.preventDefault();
    startUploads(
      sendable.map(({ file, caption }) => ({ room_id: room.room_id, file, caption: caption.trim() })),
    );
    goToNewest();
    onClose();
  }

  return (
    <Dialog title={t('傳送檔案', 'Send files')} onClose={onClose}>
      <form className={styles.form} onSubmit={send}>
        <ul className={styles.chosen}>
          {chosen.map((item) => (
            <li key={item.key}>
              <LocalThumbnail file={item.file} />
              <div className={styles.about}>
                <p className={styles.name}>
                  <span className="truncate">{item.file.name}</span>
                  <span className="caption">{fileSize(item.file.size)}</span>
                  <IconButton
                    icon={X}
                    label={t(`移除 ${item.file.name}`, `Remove ${item.file.name}`)}
                    onClick={() =>
                      chosen.length > 1 ? setChosen(chosen.filter((other) => other !== item)) : onClose()
                    }
                  />
                </p>
                {fits(item) ? (
                  <Input
                    aria-label={t(`${item.file.name} 的說明`, `Caption for ${item.file.name}`)}
                    placeholder={t('加上說明（會放進報告）', 'Caption, for the report')}
                    maxLength={LIMITS.messageLength}
                    value={item.caption}
                    onChange={({ target }) =>
                      setChosen(
                        chosen.map((other) => (other === item ? { ...item, caption: target.value } : other)),
                      )
                    }
                  />
                ) : (
                  <Notice tone="danger">
                    {t(`超過 ${maxUploadMb} MB，無法傳送`, `Over ${maxUploadMb} MB, so it cannot be sent`)}
                  </Notice>
                )}
              </div>
            </li>
          ))}
        </ul>
        <DialogActions>
          <Button onClick={onClose}>{t('取消', 'Cancel')}</Button>
          <Button type="submit" variant="primary" disabled={sendable.length === 0}>
            {sendable.length > 1
              ? t(`傳送 ${sendable.length} 個檔案`, `Send ${sendable.length} files`)
              : t('傳送', 'Send')}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
