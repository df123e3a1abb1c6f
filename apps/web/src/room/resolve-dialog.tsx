import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { t } from '../preferences/language.js';
import { FormDialog } from '../ui/dialog.js';
import { TextAreaField } from '../ui/fields.js';
import { nullIfBlank } from '../ui/use-form.js';
import { MomentField } from './moment-field.js';
import { earlierNotesQuery, importedEndQuery } from './resolve-api.js';
import { useRoom } from './room-context.js';
import { updateRoom } from './rooms-api.js';

export function ResolveDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { room } = useRoom();
  const { data: earlier } = useQuery(earlierNotesQuery(room.room_id));
  // The earlier notes may come late, and must not replace what has been typed by then.
  const [typed, setTyped] = useState<string>();
  const notes = typed ?? room.resolution_notes ?? earlier ?? '';
  const { data: importedEnd } = useQuery(importedEndQuery(room.room_id));
  const [chosen, setChosen] = useState<{ instant: string | undefined }>();
  const resolved_at = chosen ? chosen.instant : (importedEnd ?? undefined);

  return (
    <FormDialog
      title={t('標記為已解決', 'Resolve the incident')}
      submitLabel={t('確認解決', 'Resolve')}
      onSubmit={() =>
        updateRoom(room.room_id, { status: 'resolved', resolution_notes: nullIfBlank(notes), resolved_at })
      }
      onClose={onClose}
    >
      <TextAreaField
        label={t('處置結果', 'Resolution')}
        hint={
          notes === earlier
            ? t(
                '已帶入上次填寫的內容，可以直接修改。這段文字會放進報告。',
                'These are the notes from last time; change them as needed. They go into the report.',
              )
            : t(
                '寫下原因與處置方式，這段文字會放進報告。',
                'Say what the cause was and what was done. This goes into the report.',
              )
        }
        name="resolution_notes"
        rows={5}
        value={notes}
        onChange={({ target }) => setTyped(target.value)}
      />
      <MomentField
        key={importedEnd ?? ''}
        label={t('解決時間', 'Resolved at')}
        hint={t('留空即為現在', 'Now, if left empty')}
        instant={resolved_at}
        onChoose={(instant) => setChosen({ instant })}
      />
    </FormDialog>
  );
}
