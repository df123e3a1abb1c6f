import { Archive, CircleCheck, RotateCcw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../preferences/language.js';
import { Button } from '../ui/button.js';
import { FormDialog } from '../ui/dialog.js';
import { FieldRow } from '../ui/fields.js';
import { ResolveDialog } from './resolve-dialog.js';
import { useRoom } from './room-context.js';
import { updateRoom } from './rooms-api.js';

export function StatusActions(): ReactNode {
  const { room } = useRoom();
  const [asking, setAsking] = useState<'resolve' | 'reopen' | 'archive'>();
  const close = (): void => setAsking(undefined);
  if (!room.abilities.includes('change_status')) return null;

  return (
    <>
      <FieldRow>
        {room.status === 'active' ? (
          <Button variant="primary" icon={CircleCheck} onClick={() => setAsking('resolve')}>
            {t('標記為已解決', 'Resolve')}
          </Button>
        ) : (
          <Button icon={RotateCcw} onClick={() => setAsking('reopen')}>
            {t('重新開啟', 'Reopen')}
          </Button>
        )}
        {room.status === 'resolved' && (
          <Button icon={Archive} onClick={() => setAsking('archive')}>
            {t('封存', 'Archive')}
          </Button>
        )}
      </FieldRow>
      {asking === 'resolve' && <ResolveDialog onClose={close} />}
      {asking === 'reopen' && (
        <FormDialog
          title={t('重新開啟此事件？', 'Reopen this incident?')}
          submitLabel={t('重新開啟', 'Reopen')}
          onSubmit={() => updateRoom(room.room_id, { status: 'active' })}
          onClose={close}
        >
          <p>
            {t(
              '事件會回到「處理中」，並清除解決時間與處置結果。再次標記為已解決時，會帶入上次填寫的內容。',
              'It becomes active again, and its resolution time and notes are cleared. The notes are offered again when it is next resolved.',
            )}
          </p>
        </FormDialog>
      )}
      {asking === 'archive' && (
        <FormDialog
          title={t('封存此事件？', 'Archive this incident?')}
          submitLabel={t('封存', 'Archive')}
          onSubmit={() => updateRoom(room.room_id, { status: 'archived' })}
          onClose={close}
        >
          <p>
            {t(
              '封存後無法再傳送或修改訊息，但仍可查看對話與生成報告，也可以重新開啟。',
              'It becomes read-only. Reports can still be made from it, and it can be reopened.',
            )}
          </p>
        </FormDialog>
      )}
    </>
  );
}
