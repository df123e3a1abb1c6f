import type { ReactNode } from 'react';
import { LOT_DECISION_LABELS, type LotDecision, type Portion } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { localise, t } from '../../preferences/language.js';
import { useSession } from '../../session/session.js';
import { Badge, type Tone } from '../../ui/badge.js';
import styles from './lots.module.css';

const TONES: Record<LotDecision, Tone> = {
  hold: 'warning',
  release: 'success',
  retest: 'info',
  rework: 'info',
  use_as_is: 'success',
  scrap: 'danger',
};

/** Written as the server reads it back, whatever the device's locale. */
export const quantityText = (quantity: number | null): string => quantity?.toLocaleString('en') ?? '';

export function Portions({ portions }: { portions: Portion[] }): ReactNode {
  const { timeZone } = useSession();
  return portions.map(({ decision, quantity, unit, reason, decided_by_name, decided_at }, index) => (
    <div key={index} className={styles.portion}>
      <Badge tone={decision ? TONES[decision] : 'neutral'}>
        {decision ? localise(LOT_DECISION_LABELS[decision]) : t('未判定', 'Undecided')}
      </Badge>
      <div>
        <p>
          {quantity !== null && (
            <strong>
              {quantityText(quantity)} {unit}{' '}
            </strong>
          )}
          {reason}
        </p>
        {decided_at && (
          <p className="caption">
            {decided_by_name} · {localDateTime(decided_at, timeZone)}
          </p>
        )}
      </div>
    </div>
  ));
}
