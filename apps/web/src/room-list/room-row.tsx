import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { Room } from '#libs/contracts';
import { paths } from '../paths.js';
import { briefMoment } from '../preferences/dates.js';
import { listOf, t } from '../preferences/language.js';
import { RoomBadges } from '../room/room-badges.js';
import { useSession } from '../session/session.js';
import { Badge } from '../ui/badge.js';
import styles from './room-list.module.css';

export function RoomRow({ room }: { room: Room }): ReactNode {
  const { timeZone } = useSession();
  const [path] = useLocation();
  const href = paths.room(room.room_id);
  const { unread_count: unread, mention_count: mentions, lots } = room;

  return (
    <li>
      <Link
        href={href}
        className={styles.row}
        aria-current={path.startsWith(href) ? 'page' : undefined}
        data-unread={unread > 0}
      >
        <span className={styles.line}>
          <span className={styles.title}>{room.title}</span>
          <time dateTime={room.last_activity_at}>{briefMoment(room.last_activity_at, timeZone)}</time>
        </span>
        <span className={styles.line}>
          <RoomBadges room={room} />
          {room.my_role === null && <Badge>{t('未加入', 'Not joined')}</Badge>}
          <span className={styles.place}>{room.equipment ?? room.location ?? room.incident_no}</span>
          {mentions > 0 && (
            <span
              className={styles.mentions}
              role="img"
              aria-label={t(`${mentions} 則提到您`, `${mentions} mentioning you`)}
            >
              @{mentions}
            </span>
          )}
          {unread > 0 && (
            <span className={styles.unread} role="img" aria-label={t(`${unread} 則未讀`, `${unread} unread`)}>
              {unread > 99 ? '99+' : unread}
            </span>
          )}
        </span>
        {lots.length > 0 && (
          <span className={styles.line}>
            <span className="truncate">LOT {listOf(lots.slice(0, 2))}</span>
            {lots.length > 2 && <Badge>+{lots.length - 2}</Badge>}
          </span>
        )}
      </Link>
    </li>
  );
}
