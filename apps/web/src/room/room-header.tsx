import { Info, PanelRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Person } from '#libs/contracts';
import { navigate } from '../navigation/history.js';
import { paths } from '../paths.js';
import { listNames, t } from '../preferences/language.js';
import { GenerateButton } from '../reports/generate-button.js';
import { IconButton } from '../ui/button.js';
import { useDeskWidth, usePhoneWidth } from '../ui/devices.js';
import { PageHeader } from '../ui/page-header.js';
import { RoomBadges } from './room-badges.js';
import { useRoom } from './room-context.js';
import styles from './room-view.module.css';
import { useSidePanel } from './side-panel.js';

export function RoomHeader({ present }: { present: Person[] }): ReactNode {
  const { room } = useRoom();
  const [phone, desk] = [usePhoneWidth(), useDeskWidth()];
  const docked = useSidePanel((panel) => panel.docked);
  const detailsLabel = t('事件詳情', 'Incident details');

  return (
    <PageHeader
      title={room.title}
      backTo={paths.rooms}
      subtitle={
        <>
          <RoomBadges room={room} />
          {!phone && <span>{room.incident_no}</span>}
          {present.length > 0 && (
            <span className={styles.present} title={listNames(present)}>
              <span className="truncate">{t(`${present.length} 人在線`, `${present.length} here`)}</span>
            </span>
          )}
        </>
      }
    >
      <GenerateButton compact={phone} />
      {desk ? (
        <IconButton
          icon={PanelRight}
          label={detailsLabel}
          aria-pressed={docked}
          onClick={() => useSidePanel.setState({ docked: !docked })}
        />
      ) : (
        <IconButton
          icon={Info}
          label={detailsLabel}
          // With the `#seq` kept, coming back does not jump to that message again.
          onClick={() => navigate(paths.roomDetails(room.room_id) + location.hash)}
        />
      )}
    </PageHeader>
  );
}
