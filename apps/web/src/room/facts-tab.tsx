import { Pencil } from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import { INCIDENT_TYPE_LABELS, type Room, SEVERITY_LABELS, type UpdateRoom } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { localise, t } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { IconButton } from '../ui/button.js';
import { FormDialog } from '../ui/dialog.js';
import type { FormValues } from '../ui/use-form.js';
import { FactFields, factsIn, TitleField, VISIBILITY_LABELS } from './fact-fields.js';
import styles from './facts-tab.module.css';
import { LotList } from './lots/lot-list.js';
import { useRoom } from './room-context.js';
import { updateRoom } from './rooms-api.js';
import { StatusActions } from './status-actions.js';

export function FactsTab(): ReactNode {
  const { room, members } = useRoom();
  const { timeZone } = useSession();
  const [editing, setEditing] = useState<Room>();
  const opener = members.find((member) => member.user_id === room.created_by);

  const facts: [string, string | null][] = [
    [t('事件編號', 'Number'), room.incident_no],
    [t('嚴重程度', 'Severity'), localise(SEVERITY_LABELS[room.severity])],
    [t('類型', 'Type'), localise(INCIDENT_TYPE_LABELS[room.incident_type])],
    [t('地點', 'Location'), room.location],
    [t('設備', 'Equipment'), room.equipment],
    [t('建立者', 'Opened by'), opener?.display_name ?? room.created_by],
    [t('建立時間', 'Opened'), localDateTime(room.created_at, timeZone)],
    [t('解決時間', 'Resolved'), room.resolved_at && localDateTime(room.resolved_at, timeZone)],
    [t('開放範圍', 'Access'), localise(VISIBILITY_LABELS[room.visibility])],
  ];

  return (
    <>
      <StatusActions />
      <section className={styles.section}>
        <div className={styles.heading}>
          <h2>{room.title}</h2>
          {room.abilities.includes('manage') && (
            <IconButton
              icon={Pencil}
              label={t('編輯事件資訊', 'Edit the facts')}
              onClick={() => setEditing(room)}
            />
          )}
        </div>
        {room.description && <p className={styles.prose}>{room.description}</p>}
        <dl className={styles.facts}>
          {facts.map(
            ([name, value]) =>
              value && (
                <Fragment key={name}>
                  <dt>{name}</dt>
                  <dd>{value}</dd>
                </Fragment>
              ),
          )}
        </dl>
      </section>
      {room.resolution_notes && (
        <section className={styles.section}>
          <h2>{t('處置結果', 'Resolution')}</h2>
          <p className={styles.prose}>{room.resolution_notes}</p>
        </section>
      )}
      <section className={styles.section}>
        <h2>LOT</h2>
        <LotList />
      </section>
      {editing && <EditFactsDialog room={editing} onClose={() => setEditing(undefined)} />}
    </>
  );
}

function EditFactsDialog({ room, onClose }: { room: Room; onClose: () => void }): ReactNode {
  // Only what was changed is sent, so that two people editing different facts do not undo each other.
  function submit(values: FormValues): Promise<Room> {
    const changes = Object.entries(factsIn(values)).filter(
      ([name, value]) => room[name as keyof UpdateRoom] !== value,
    );
    return updateRoom(room.room_id, Object.fromEntries(changes));
  }

  return (
    <FormDialog
      title={t('編輯事件資訊', 'Edit the facts')}
      submitLabel={t('儲存', 'Save')}
      onSubmit={submit}
      onClose={onClose}
    >
      <TitleField room={room} />
      <FactFields room={room} />
    </FormDialog>
  );
}
