import type { ReactNode } from 'react';
import type { LotDecision, Portion, PortionInput } from '#libs/contracts';
import { t } from '../../preferences/language.js';
import { useSession } from '../../session/session.js';
import { FieldRow, TextField } from '../../ui/fields.js';
import { MemberField } from '../member-field.js';
import { MomentField } from '../moment-field.js';
import { DecisionPicker } from './decision-picker.js';
import styles from './lots.module.css';
import { quantityText } from './portions.js';

export const portionLabels = (): Record<Exclude<keyof PortionInput, 'decision'>, string> => ({
  quantity: t('數量', 'Quantity'),
  unit: t('單位', 'Unit'),
  reason: t('原因', 'Reason'),
  decided_by: t('判定人', 'Decided by'),
  decided_at: t('判定時間', 'Decided at'),
});

export function inputFrom(portion: Portion): PortionInput {
  return {
    quantity: quantityText(portion.quantity),
    unit: portion.unit,
    decision: portion.decision,
    reason: portion.reason,
    decided_by: portion.decided_by ?? undefined,
    decided_at: portion.decided_at ?? undefined,
  };
}

interface PortionFieldsProps {
  /** What is stored, unless the portion is new. */
  saved: Portion | undefined;
  input: PortionInput;
  onChange: (changes: PortionInput) => void;
}

export function PortionFields({ saved, input, onChange }: PortionFieldsProps): ReactNode {
  const { user } = useSession();
  const labels = portionLabels();

  /** A new decision is the user's own, now, and without the old one's reason. Going back restores all three. */
  function decide(decision: LotDecision | null): void {
    if (saved?.decision && saved.decision === decision) {
      const { decided_by, decided_at } = inputFrom(saved);
      onChange({ decision, decided_by, decided_at, reason: input.reason ?? saved.reason });
      return;
    }
    const reason = saved?.decision && input.reason === saved.reason ? null : input.reason;
    onChange({ decision, decided_by: decision ? user.user_id : undefined, decided_at: undefined, reason });
  }

  const typed = (field: 'quantity' | 'unit' | 'reason'): Parameters<typeof TextField>[0] => ({
    label: labels[field],
    value: input[field] ?? '',
    onChange: ({ target }) => onChange({ [field]: target.value }),
  });

  return (
    <>
      <FieldRow>
        <TextField {...typed('quantity')} inputMode="decimal" />
        <TextField {...typed('unit')} placeholder={t('顆、片、kg', 'pcs, kg')} />
      </FieldRow>
      <DecisionPicker value={input.decision ?? null} onChoose={decide} />
      <TextField {...typed('reason')} />
      {input.decision && (
        <div key={input.decision} className={styles.signature}>
          <MemberField
            label={labels.decided_by}
            including={
              input.decided_by === user.user_id
                ? [user.user_id, user.display_name]
                : [saved?.decided_by, saved?.decided_by_name]
            }
            value={input.decided_by}
            onChoose={(decided_by) => onChange({ decided_by })}
          />
          <MomentField
            label={labels.decided_at}
            required={input.decision === saved?.decision}
            hint={input.decision === saved?.decision ? undefined : t('留空即為現在', 'Now, if left empty')}
            instant={input.decided_at}
            onChoose={(decided_at) => onChange({ decided_at })}
          />
        </div>
      )}
    </>
  );
}
