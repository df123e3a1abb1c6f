import type { ReactNode } from 'react';
import type { UpdateRoom } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { TextField } from '../ui/fields.js';
import type { FormValues } from '../ui/use-form.js';
import { FactFields, factsIn } from './fact-fields.js';
import { splitLots } from './lots/split-lots.js';
import styles from './optional-facts.module.css';

/** All that a new room may be given besides its title. */
export function OptionalFacts(): ReactNode {
  return (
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
  );
}

export function newRoomIn(values: FormValues): Omit<UpdateRoom, 'status' | 'resolution_notes'> {
  return { ...factsIn(values), lots: splitLots(values.lots ?? '') };
}
