import { useMutation } from '@tanstack/react-query';
import { FileUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { EXPORT_LIMITS } from '#libs/contracts';
import { messageOf } from '../api/request-error.js';
import { DropZone } from '../files/drop-zone.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { Button } from '../ui/button.js';
import { CardPage } from '../ui/card-page.js';
import { Notice } from '../ui/notice.js';
import { PageHeader } from '../ui/page-header.js';
import { Empty } from '../ui/states.js';
import { useFilePicker } from '../ui/use-file-picker.js';
import { FileReading } from './file-reading.js';
import styles from './import.module.css';
import { takeFile } from './imports-api.js';

export default function ImportPage(): ReactNode {
  // The page shows the error itself, in place of the usual toast.
  const taking = useMutation({ mutationFn: takeFile, gcTime: 0, onError: () => undefined });

  function take([file]: File[]): void {
    if (file) taking.mutate(file);
  }

  const [picker, pick] = useFilePicker(take);

  return (
    <DropZone enabled label={t('放開以預覽', 'Drop to preview')} onFiles={take}>
      <PageHeader
        title={t('匯入對話', 'Import a chat')}
        subtitle={taking.data?.file.name}
        backTo={paths.rooms}
      >
        {taking.data && <Button onClick={pick}>{t('更換檔案', 'Change file')}</Button>}
      </PageHeader>
      {picker}
      <CardPage>
        {taking.error && <Notice tone="danger">{messageOf(taking.error)}</Notice>}
        {taking.data ? (
          <FileReading key={taking.data.id} chat={taking.data} />
        ) : (
          <Invitation busy={taking.isPending} onPick={pick} />
        )}
      </CardPage>
    </DropZone>
  );
}

function Invitation({ busy, onPick }: { busy: boolean; onPick: () => void }): ReactNode {
  const { megabytes } = EXPORT_LIMITS;
  const messages = EXPORT_LIMITS.messages.toLocaleString('en');
  return (
    <>
      <Empty
        icon={FileUp}
        title={t('把群組裡的對話變成事件', 'Turn a group chat into an incident')}
        hint={t(
          `拖放或選擇聊天記錄檔，最多 ${megabytes} MB、${messages} 則訊息。建立事件前不會儲存任何內容。`,
          `Drop or choose an export of up to ${megabytes} MB and ${messages} messages. Nothing is kept until you create the room.`,
        )}
      >
        <Button variant="primary" busy={busy} onClick={onPick}>
          {t('選擇檔案', 'Choose a file')}
        </Button>
      </Empty>
      <dl className={styles.sources}>
        <dt>LINE</dt>
        <dd>{t('聊天室右上角的選單 → 設定 → 傳送聊天記錄', 'Chat menu → Settings → Export chat history')}</dd>
        <dt>WhatsApp</dt>
        <dd>{t('對話選單 → 匯出對話 → 不附加媒體', 'Chat menu → Export chat → Without media')}</dd>
        <dt>{t('表格', 'Table')}</dt>
        <dd>
          {t(
            '含「時間、發言人、內容」三欄的 Excel、CSV、TSV 或 JSON Lines',
            'Excel, CSV, TSV or JSON Lines, with time, speaker and text columns',
          )}
        </dd>
      </dl>
    </>
  );
}
