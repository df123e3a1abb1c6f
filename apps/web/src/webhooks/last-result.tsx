import type { ReactNode } from 'react';
import { TEST_EVENT, type WebhookResult } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { localise, t } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { Badge } from '../ui/badge.js';
import { OUTCOME_LABELS, WEBHOOK_EVENT_LABELS } from './labels.js';
import styles from './webhooks.module.css';

export function LastResult({ result }: { result: WebhookResult }): ReactNode {
  const { timeZone } = useSession();
  const facts = [
    localise(WEBHOOK_EVENT_LABELS[result.event]),
    localDateTime(result.at, timeZone),
    result.status !== null && `HTTP ${result.status}`,
    sequelOf(result, timeZone),
  ];
  return (
    <>
      <div className={styles.line}>
        <Badge tone={result.outcome === 'delivered' ? 'success' : 'danger'}>
          {localise(OUTCOME_LABELS[result.outcome])}
        </Badge>
        <span className="caption">{facts.filter(Boolean).join(' · ')}</span>
      </div>
      {result.detail && <code className="caption">{result.detail}</code>}
    </>
  );
}

function sequelOf({ outcome, event, attempt, retry_at }: WebhookResult, timeZone: string): string {
  if (outcome === 'delivered' || event === TEST_EVENT) return '';
  if (!retry_at) return t(`嘗試 ${attempt} 次後放棄`, `given up after ${attempt} attempts`);
  const when = localDateTime(retry_at, timeZone);
  return t(`將於 ${when} 重試`, `next attempt ${when}`);
}
