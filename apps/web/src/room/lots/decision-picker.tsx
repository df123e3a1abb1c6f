import { type ReactNode, useId } from 'react';
import { LOT_DECISION_LABELS, type LotDecision, lotDecisionSchema } from '#libs/contracts';
import { localise, t } from '../../preferences/language.js';
import { Button } from '../../ui/button.js';
import styles from './lots.module.css';

interface DecisionPickerProps {
  value: LotDecision | null;
  onChoose: (decision: LotDecision | null) => void;
}

/** Every outcome is one tap away. A second tap takes it back. */
export function DecisionPicker({ value, onChoose }: DecisionPickerProps): ReactNode {
  const id = useId();
  return (
    <div className={styles.decisions} role="group" aria-labelledby={id}>
      <span id={id}>{t('判定', 'Decision')}</span>
      {lotDecisionSchema.options.map((decision) => (
        <Button
          key={decision}
          aria-pressed={decision === value}
          onClick={() => onChoose(decision === value ? null : decision)}
        >
          {localise(LOT_DECISION_LABELS[decision])}
        </Button>
      ))}
    </div>
  );
}
