import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { CLOSE_MATCH, type SimilarIncident } from '#libs/contracts';
import { localDate } from '#libs/time';
import { paths } from '../paths.js';
import { listOf, t } from '../preferences/language.js';
import { RoomBadges } from '../room/room-badges.js';
import { useSession } from '../session/session.js';
import { Badge } from '../ui/badge.js';
import { Dialog } from '../ui/dialog.js';
import styles from './similar.module.css';

type Resolution = NonNullable<SimilarIncident['resolution']>;

export function resolutionLabel({ source }: Resolution): string {
  return {
    approved_report: t('當時的解法（已核准）', 'The fix (approved)'),
    notes: t('當時的解法', 'The fix'),
    draft_report: t('當時的解法（草稿）', 'The fix (draft)'),
  }[source];
}

interface Props {
  incidents: SimilarIncident[];
  onClose: () => void;
}

export function SimilarDialog({ incidents, onClose }: Props): ReactNode {
  return (
    <Dialog title={t('相似事件', 'Similar incidents')} onClose={onClose}>
      <ol>
        {incidents.map((incident) => (
          <Incident key={incident.room_id} incident={incident} />
        ))}
      </ol>
    </Dialog>
  );
}

function Incident({ incident }: { incident: SimilarIncident }): ReactNode {
  const { timeZone } = useSession();
  const { room_id, score, resolution } = incident;
  const percent = Math.round(score * 100);
  return (
    <li className={styles.incident}>
      <h3>
        <Link href={paths.room(room_id)}>{incident.title}</Link>
      </h3>
      <p className={styles.details}>
        <Badge tone={score >= CLOSE_MATCH ? 'info' : 'neutral'}>
          {t(`相似度 ${percent}%`, `${percent}% alike`)}
        </Badge>
        <RoomBadges room={incident} />
        <span>{localDate(incident.created_at, timeZone)}</span>
        <span>{incident.incident_no}</span>
      </p>
      <Reasons {...incident.reasons} />
      {resolution ? (
        <p className={styles.fix}>
          <strong>{resolutionLabel(resolution)}</strong>
          {resolution.text}{' '}
          {resolution.report_id && (
            <Link href={paths.report(room_id, resolution.report_id)}>{t('查看報告', 'See the report')}</Link>
          )}
        </p>
      ) : (
        <p className="caption">{t('沒有可顯示的解法', 'No fix to show')}</p>
      )}
    </li>
  );
}

function Reasons({ equipment, lots, words }: SimilarIncident['reasons']): ReactNode {
  return (
    <p className={styles.details}>
      {equipment && <span>{t('同一設備：', 'Same equipment: ') + equipment}</span>}
      {lots.length > 0 && <span>{t('相同 LOT：', 'Same LOT: ') + listOf(lots)}</span>}
      {words.length > 0 && <span>{t('都提到：', 'Both mention: ') + listOf(words)}</span>}
    </p>
  );
}
