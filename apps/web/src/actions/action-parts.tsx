import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import {
  type Action,
  ACTION_KIND_LABELS,
  ACTION_STATUS_LABELS,
  type ActionStatus,
  UNFINISHED_STATUSES,
} from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { localise, t } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { Badge } from '../ui/badge.js';
import { Select } from '../ui/fields.js';
import { showDone } from '../ui/toasts.js';
import { updateAction } from './actions-api.js';
import styles from './actions.module.css';

/** Not `#3`, which is a message. */
export function nameOf({ number }: Action): string {
  return t(`行動項目 ${number}`, `Action ${number}`);
}

export function ActionHeading({ action }: { action: Action }): ReactNode {
  return (
    <div className={styles.heading}>
      <strong>{nameOf(action)}</strong>
      <Badge tone="info">{localise(ACTION_KIND_LABELS[action.kind])}</Badge>
      {action.overdue && <Badge tone="alarm">{t('逾期', 'Overdue')}</Badge>}
    </div>
  );
}

export function ActionDescription({ action }: { action: Action }): ReactNode {
  return (
    <p className={styles.description} data-status={action.status}>
      {action.description}
    </p>
  );
}

/** When it was completed, or else when it is due. */
export function ActionDate({ action }: { action: Action }): ReactNode {
  const { timeZone } = useSession();
  const { completed_at, due_date, overdue, status } = action;
  if (completed_at) {
    const time = localDateTime(completed_at, timeZone);
    return <span>{t(`${time} 完成`, `Completed ${time}`)}</span>;
  }
  if (due_date) return <span data-overdue={overdue}>{t(`期限 ${due_date}`, `Due ${due_date}`)}</span>;
  return UNFINISHED_STATUSES.includes(status) && <span>{t('未定期限', 'No due date')}</span>;
}

export function StatusSelect({ action }: { action: Action }): ReactNode {
  const change = useMutation({
    mutationFn: (status: ActionStatus) => updateAction(action, { status }),
    // In a filtered list the row is gone by now.
    onSuccess: ({ status }) =>
      showDone(`${nameOf(action)}${t('：', ': ')}${localise(ACTION_STATUS_LABELS[status])}`),
  });
  return (
    <div className={styles.status}>
      <Select
        aria-label={t(`${nameOf(action)} 的狀態`, `Status of action ${action.number}`)}
        options={ACTION_STATUS_LABELS}
        value={change.isPending ? change.variables : action.status}
        onChoose={change.mutate}
      />
    </div>
  );
}
