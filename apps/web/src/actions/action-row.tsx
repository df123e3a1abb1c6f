import { Pencil } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { type Action, ACTION_STATUS_LABELS, UNFINISHED_STATUSES } from '#libs/contracts';
import { MessageLink } from '../conversation/message-link.js';
import { localise, t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { useSession } from '../session/session.js';
import { Badge } from '../ui/badge.js';
import { IconButton } from '../ui/button.js';
import { ActionForm } from './action-form.js';
import { ActionDate, ActionDescription, ActionHeading, nameOf, StatusSelect } from './action-parts.js';
import styles from './actions.module.css';
import { useWhenChosen } from './chosen-action.js';

export function ActionRow({ action }: { action: Action }): ReactNode {
  const { room } = useRoom();
  const { user } = useSession();
  const row = useRef<HTMLLIElement>(null);
  const [editing, setEditing] = useState(false);
  const writable = room.abilities.includes('write');

  function show(asForm: boolean): void {
    setEditing(asForm);
    row.current?.focus({ preventScroll: true });
    // By then the row has its new height.
    requestAnimationFrame(() => row.current?.scrollIntoView({ block: 'nearest' }));
  }
  useWhenChosen(action, (choice) => show(choice.editing));

  return (
    <li ref={row} className={styles.action} tabIndex={-1} aria-label={nameOf(action)}>
      <div className={styles.line}>
        <ActionHeading action={action} />
        {writable || (action.owner_id === user.user_id && !action.owner_left) ? (
          <StatusSelect action={action} />
        ) : (
          <Badge tone={action.status === 'done' ? 'success' : 'neutral'}>
            {localise(ACTION_STATUS_LABELS[action.status])}
          </Badge>
        )}
      </div>
      {editing && writable ? (
        <ActionForm action={action} onClose={() => show(false)} />
      ) : (
        <>
          <ActionDescription action={action} />
          <div className={styles.line}>
            <p className={styles.details}>
              <Owner action={action} /> <ActionDate action={action} /> <Source action={action} />
            </p>
            {writable && (
              <IconButton
                icon={Pencil}
                label={t(`編輯${nameOf(action)}`, `Edit action ${action.number}`)}
                onClick={() => show(true)}
              />
            )}
          </div>
        </>
      )}
    </li>
  );
}

function Owner({ action: { owner_name, owner_left, status } }: { action: Action }): ReactNode {
  if (owner_name === null) return <span>{t('未指派', 'No owner')}</span>;
  return owner_left && UNFINISHED_STATUSES.includes(status) ? (
    <Badge tone="warning">{t(`${owner_name} 已離開事件`, `${owner_name} has left`)}</Badge>
  ) : (
    <span>{owner_name}</span>
  );
}

function Source({ action: { source } }: { action: Action }): ReactNode {
  if (!source) return null;
  return source.deleted ? (
    <Badge tone="warning">{t('來源訊息已刪除', 'Its message was deleted')}</Badge>
  ) : (
    <MessageLink seq={source.seq}>#{source.seq}</MessageLink>
  );
}
