import type { ReactNode } from 'react';
import { t } from '../preferences/language.js';
import { Button } from '../ui/button.js';
import { copyText } from '../ui/clipboard.js';
import styles from './unsent.module.css';

interface Props {
  reason: string;
  text: string;
  onRetry: () => void;
  onDiscard: () => void;
}

/** Why something was not sent, and what its sender can do about it. */
export function RefusalActions({ reason, text, onRetry, onDiscard }: Props): ReactNode {
  return (
    <div className={styles.refusal}>
      <span role="alert">{reason}</span>
      <div>
        <Button variant="quiet" onClick={onRetry}>
          {t('重試', 'Try again')}
        </Button>
        {text && (
          <Button variant="quiet" onClick={() => copyText(text, t('已複製文字', 'Text copied'))}>
            {t('複製文字', 'Copy the text')}
          </Button>
        )}
        <Button variant="quiet" onClick={onDiscard}>
          {t('捨棄', 'Discard')}
        </Button>
      </div>
    </div>
  );
}
