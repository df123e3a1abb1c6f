import { type ReactNode, useState } from 'react';
import type { Disposition, LotDecision } from '#libs/contracts';
import { listOf, t } from '../../preferences/language.js';
import { FormDialog } from '../../ui/dialog.js';
import { TextField } from '../../ui/fields.js';
import { Notice } from '../../ui/notice.js';
import { type FormValues, nullIfBlank } from '../../ui/use-form.js';
import { useRoom } from '../room-context.js';
import { DecisionPicker } from './decision-picker.js';
import { decideLots } from './dispositions-api.js';

const LOTS_NAMED = 12;

interface DecideDialogProps {
  /** As they were when it opened: a decision made since is refused, not replaced. */
  lots: Disposition[];
  onDecided: () => void;
  onClose: () => void;
}

export function DecideDialog({ lots, onDecided, onClose }: DecideDialogProps): ReactNode {
  const { room } = useRoom();
  const [decision, setDecision] = useState<LotDecision | null>(null);
  const overturned = lots.filter(
    ({ portions: [only] }) => decision && only?.decision && only.decision !== decision,
  );

  async function submit({ reason }: FormValues): Promise<void> {
    if (!decision) throw new Error(t('請選擇判定', 'Choose a decision'));
    await decideLots(room.room_id, {
      lots: lots.map(({ lot, version }) => ({ lot, version })),
      decision,
      reason: nullIfBlank(reason) ?? undefined,
    });
    onDecided();
  }

  return (
    <FormDialog
      title={t(
        `判定 ${lots.length} 個 LOT`,
        lots.length === 1 ? 'Decide 1 LOT' : `Decide ${lots.length} LOTs`,
      )}
      submitLabel={t('儲存', 'Save')}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>{listed(lots)}</p>
      <DecisionPicker value={decision} onChoose={setDecision} />
      <TextField label={t('原因（選填）', 'Reason (optional)')} name="reason" />
      {overturned.length > 0 && (
        <Notice tone="warning">
          {t(`將取代原有判定：${listed(overturned)}`, `This replaces the decision on ${listed(overturned)}`)}
        </Notice>
      )}
    </FormDialog>
  );
}

function listed(lots: Disposition[]): string {
  const named = lots.slice(0, LOTS_NAMED).map(({ lot }) => lot);
  const more = lots.length - named.length;
  return listOf(named) + (more > 0 ? t(` 及另外 ${more} 個`, ` and ${more} more`) : '');
}
