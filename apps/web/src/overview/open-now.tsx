import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { type Overview, SEVERITY_LABELS, severitySchema } from '#libs/contracts';
import { paths } from '../paths.js';
import { localise, t } from '../preferences/language.js';
import { SeverityBadge } from '../room/room-badges.js';
import { duration } from './duration.js';
import styles from './overview.module.css';

export function OpenNow({ open }: { open: Overview['open_now'] }): ReactNode {
  const title = t('目前處理中', 'Open now');
  const severities = severitySchema.options.filter((severity) => open.by_severity[severity] > 0).reverse();
  const more = open.count - open.rooms.length;
  return (
    <section className={styles.card} aria-label={title} data-wide>
      <h2>{title}</h2>
      {open.count === 0 && <p className="caption">{t('沒有處理中的事件', 'No incident is open')}</p>}
      <p className="caption">
        {severities
          .map((severity) => `${localise(SEVERITY_LABELS[severity])} ${open.by_severity[severity]}`)
          .join(' · ')}
      </p>
      <ul className={styles.open}>
        {open.rooms.map((room) => (
          <li key={room.room_id}>
            <Link href={paths.room(room.room_id)}>
              <SeverityBadge severity={room.severity} />
              <span>
                <span className="truncate">{room.title}</span>
                <span className="caption truncate">
                  {[room.incident_no, room.equipment].filter(Boolean).join(' · ')}
                </span>
              </span>
              <span className="caption">{duration(room.open_minutes)}</span>
            </Link>
          </li>
        ))}
      </ul>
      {more > 0 && (
        <p className="caption">
          {t(`另有 ${more} 件，請見事件列表`, `And ${more} more in the list of incidents`)}
        </p>
      )}
    </section>
  );
}
