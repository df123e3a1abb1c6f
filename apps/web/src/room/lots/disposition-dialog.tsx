import { Split, Trash } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Disposition, type Portion, type PortionInput, PORTIONS_PER_LOT } from '#libs/contracts';
import { RequestError } from '../../api/request-error.js';
import { t } from '../../preferences/language.js';
import { Button, IconButton } from '../../ui/button.js';
import { FormDialog } from '../../ui/dialog.js';
import { Notice } from '../../ui/notice.js';
import { useRoom } from '../room-context.js';
import { updateDisposition } from './dispositions-api.js';
import styles from './lots.module.css';
import { inputFrom, PortionFields, portionLabels } from './portion-fields.js';

interface Draft {
  key: number;
  saved?: Portion;
  input: PortionInput;
}

let lastKey = 0;
const draftOf = (input: PortionInput, saved?: Portion): Draft => ({ key: ++lastKey, saved, input });

function startFrom({ version, portions }: Disposition): { version: number; drafts: Draft[] } {
  const drafts = portions.map((portion) => draftOf(inputFrom(portion), portion));
  return { version, drafts: drafts.length > 0 ? drafts : [draftOf({})] };
}

const placeName = (index: number): string => t(`第 ${index + 1} 部分`, `Portion ${index + 1}`);

export function DispositionDialog({
  latest,
  onClose,
}: {
  latest: Disposition;
  onClose: () => void;
}): ReactNode {
  const { room } = useRoom();
  const [{ version, drafts }, setForm] = useState(() => startFrom(latest));
  const setDrafts = (next: Draft[]): void => setForm({ version, drafts: next });
  const [saving, setSaving] = useState(false);
  const split = drafts.length > 1;

  async function submit(): Promise<void> {
    setSaving(true);
    try {
      const portions = drafts.map(({ input }) => input);
      await updateDisposition(room.room_id, { lot: latest.lot, version, portions });
    } catch (error) {
      setSaving(false);
      throw error instanceof RequestError && error.fields.length > 0 ? worded(error, split) : error;
    }
  }

  return (
    <FormDialog
      title={t(`${latest.lot} 的處置`, `Disposition of ${latest.lot}`)}
      submitLabel={t('儲存', 'Save')}
      onSubmit={submit}
      onClose={onClose}
    >
      {drafts.map((draft, index) => (
        <div key={draft.key} className={styles.draft} role="group" aria-label={placeName(index)}>
          {split && (
            <div className={styles.place}>
              <h3>{placeName(index)}</h3>
              <IconButton
                icon={Trash}
                label={t(`刪除${placeName(index)}`, `Delete portion ${index + 1}`)}
                onClick={() => setDrafts(drafts.toSpliced(index, 1))}
              />
            </div>
          )}
          <PortionFields
            saved={draft.saved}
            input={draft.input}
            onChange={(changes) =>
              setDrafts(drafts.with(index, { ...draft, input: { ...draft.input, ...changes } }))
            }
          />
        </div>
      ))}
      {drafts.length < PORTIONS_PER_LOT && (
        <Button icon={Split} onClick={() => setDrafts([...drafts, draftOf({ unit: drafts[0]?.input.unit })])}>
          {t('分批處置', 'Split off a portion')}
        </Button>
      )}
      {latest.version !== version && !saving && (
        <>
          <Notice tone="warning">
            {t('有人剛更新了這個 LOT 的處置。', 'Someone has just changed this disposition.')}
          </Notice>
          <Button onClick={() => setForm(startFrom(latest))}>{t('載入最新內容', 'Load the latest')}</Button>
        </>
      )}
    </FormDialog>
  );
}

/** The server names a field `portions.1.quantity`. */
function worded({ fields }: RequestError, split: boolean): Error {
  const labels: Partial<Record<string, string>> = portionLabels();
  const lines = fields.map(({ field, message }) => {
    const [, index, name = field] = field.split('.');
    return `${split ? `${placeName(Number(index))} ` : ''}${labels[name] ?? name} – ${message}`;
  });
  return new Error(lines.join('\n'));
}
