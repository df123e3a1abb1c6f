import { useMutation } from '@tanstack/react-query';
import { Archive, CircleCheck, RotateCcw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { t } from '../preferences/language.js';
import { Button } from '../ui/button.js';
import { FormDialog } from '../ui/dialog.js';
import { FieldRow, TextAreaField } from '../ui/fields.js';
import { nullIfBlank } from '../ui/use-form.js';
import { useRoom } from './room-context.js';
import { updateRoom } from './rooms-api.js';

export function StatusActions(): ReactNode {
  const { room } = useRoom();
  const [asking, setAsking] = useState<'resolve' | 'archive'>();
  const reopen = useMutation({ mutationFn: () => updateRoom(room.room_id, { status: 'active' }) });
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
          <Button icon={RotateCcw} busy={reopen.isPending} onClick={() => reopen.mutate()}>
            {t('重新開啟', 'Reopen')}
          </Button>
        )}
        {room.status === 'resolved' && (
          <Button icon={Archive} onClick={() => setAsking('archive')}>
            {t('封存', 'Archive')}
          </Button>
        )}
      </FieldRow>
      {asking === 'resolve' && (
        <FormDialog
          title={t('標記為已解決', 'Resolve the incident')}
          submitLabel={t('確認解決', 'Resolve')}
          onSubmit={({ resolution_notes }) =>
            updateRoom(room.room_id, { status: 'resolved', resolution_notes: nullIfBlank(resolution_notes) })
          }
          onClose={close}
        >
          <TextAreaField
            label={t('處置結果', 'Resolution')}
            hint={t(
              '寫下原因與處置方式，這段文字會放進報告。',
              'Say what the cause was and what was done. This goes into the report.',
            )}
            name="resolution_notes"
            rows={5}
            defaultValue={room.resolution_notes ?? ''}
          />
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
