import { useInfiniteQuery, useMutation } from '@tanstack/react-query';
import { Inbox, Plus, SearchX, Sparkles } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { Room } from '#libs/contracts';
import { itemsOf } from '../api/query-client.js';
import { navigate } from '../navigation/history.js';
import { paths } from '../paths.js';
import { LanguageButton } from '../preferences/language-button.js';
import { t } from '../preferences/language.js';
import { loadSampleIncident, type RoomFilters, roomListQuery } from '../room/rooms-api.js';
import { AccountMenu } from '../session/account-menu.js';
import { useSession } from '../session/session.js';
import { Button } from '../ui/button.js';
import logo from '../ui/logo.svg';
import { Empty, Loaded, LoadMore } from '../ui/states.js';
import { useSettled } from '../ui/use-settled.js';
import { Destinations } from './destinations.js';
import { OpenIncidentDialog } from './open-incident-dialog.js';
import { RoomFilterBar } from './room-filter-bar.js';
import styles from './room-list.module.css';
import { RoomRow } from './room-row.js';

export function RoomList(): ReactNode {
  const [filters, setFilters] = useState<RoomFilters>({});
  const [opening, setOpening] = useState(false);
  const applied = useSettled(filters, 150);
  const query = useInfiniteQuery({ ...roomListQuery(applied), select: (list) => byActivity(itemsOf(list)) });

  const unread = query.data?.reduce((total, room) => total + room.unread_count, 0) ?? 0;
  useEffect(() => {
    document.title = unread > 0 ? `(${unread}) Task Reporter` : 'Task Reporter';
  }, [unread]);

  return (
    <>
      <div className={styles.header}>
        <img src={logo} alt="" width={28} height={28} />
        <h1>{t('異常事件', 'Incidents')}</h1>
        <Button variant="primary" icon={Plus} onClick={() => setOpening(true)}>
          {t('開立事件', 'New')}
        </Button>
      </div>
      <RoomFilterBar filters={filters} onChange={setFilters} />
      <div className={styles.rooms}>
        <Loaded query={query}>
          {(rooms) =>
            rooms.length > 0 ? (
              <ul>
                {rooms.map((room) => (
                  <RoomRow key={room.room_id} room={room} />
                ))}
              </ul>
            ) : Object.values(applied).some(Boolean) ? (
              <Empty icon={SearchX} title={t('沒有符合條件的事件', 'No incident matches')}>
                <Button onClick={() => setFilters({})}>{t('清除條件', 'Clear the filters')}</Button>
              </Empty>
            ) : (
              <NoRoomsYet />
            )
          }
        </Loaded>
        <LoadMore query={query} />
      </div>
      <Destinations />
      <div className={styles.footer}>
        <AccountMenu />
        <LanguageButton />
      </div>
      {opening && <OpenIncidentDialog onClose={() => setOpening(false)} />}
    </>
  );
}

/** Live updates move rooms between the pages that were fetched, so order and uniqueness are restored here. */
function byActivity(rooms: Room[]): Room[] {
  const unique = new Map(rooms.map((room) => [room.room_id, room]));
  return [...unique.values()].sort((a, b) => b.last_activity_at.localeCompare(a.last_activity_at));
}

function NoRoomsYet(): ReactNode {
  const { user } = useSession();
  const sample = useMutation({
    mutationFn: loadSampleIncident,
    onSuccess: (room) => navigate(paths.room(room.room_id)),
  });
  return (
    <Empty
      icon={Inbox}
      title={t('目前沒有事件', 'No incidents yet')}
      hint={
        user.is_admin
          ? t('開立第一個事件，或先用虛構的範例試試看。', 'Open the first one, or try a fictional sample.')
          : t('您開立或受邀加入的事件會顯示在這裡。', 'Incidents that you open or are added to appear here.')
      }
    >
      {user.is_admin && (
        <Button icon={Sparkles} busy={sample.isPending} onClick={() => sample.mutate()}>
          {t('載入範例事件', 'Load the sample incident')}
        </Button>
      )}
    </Empty>
  );
}
