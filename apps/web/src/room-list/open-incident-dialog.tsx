import type { ReactNode } from 'react';
import { navigate } from '../navigation/history.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { FactFields, factsIn, TitleField } from '../room/fact-fields.js';
import { splitLots } from '../room/lots.js';
import { openRoom } from '../room/rooms-api.js';
import { FormDialog } from '../ui/dialog.js';
import { TextField } from '../ui/fields.js';
import type { FormValues } from '../ui/use-form.js';
import styles from './room-list.module.css';

async function submit(values: FormValues): Promise<void> {
  const room = await openRoom({ ...factsIn(values), lots: splitLots(values.lots ?? '') });
  navigate(paths.room(room.room_id));
}

export function OpenIncidentDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <FormDialog
      title={t('開立事件', 'Open an incident')}
      submitLabel={t('開立', 'Open')}
      onSubmit={submit}
      onClose={onClose}
    >
      <TitleField />
      <details className={styles.optional}>
        <summary>{t('更多資訊（可稍後補上）', 'More details (can wait)')}</summary>
        <div>
          <TextField
            label="LOT"
            name="lots"
            hint={t('多個 LOT 請以逗號或空格分隔', 'Separate several with commas or spaces')}
          />
          <FactFields />
        </div>
      </details>
    </FormDialog>
  );
}
