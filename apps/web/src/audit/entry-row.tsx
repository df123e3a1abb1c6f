import { ChevronDown, MessagesSquare, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AuditEntry } from '#libs/contracts';
import { localTime } from '#libs/time';
import { t } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { Button } from '../ui/button.js';
import type { AuditFilters } from './audit-api.js';
import styles from './audit.module.css';
import { differencesOf } from './differences.js';
import { sentenceOf } from './wording.js';

export function EntryRow({
  entry,
  onNarrow,
}: {
  entry: AuditEntry;
  onNarrow: (change: AuditFilters) => void;
}): ReactNode {
  const { timeZone } = useSession();
  const { actor, subject, room } = entry;
  const people = [actor, subject?.user_id === actor?.user_id ? null : subject].filter(
    (person) => person !== null,
  );
  const facts = [
    [t('操作者', 'By'), actor?.user_id],
    [t('對象', 'Concerning'), subject?.user_id],
    [t('API 金鑰', 'API key'), entry.api_key?.name],
    [t('IP 位址', 'IP address'), entry.address],
    [t('請求編號', 'Request id'), entry.request_id],
    ['UTC', entry.at],
  ].filter(([, value]) => value);

  return (
    <li className={styles.entry} data-action={entry.action}>
      <details>
        <summary>
          <time className="caption" dateTime={entry.at}>
            {localTime(entry.at, timeZone)}
          </time>
          <span className={styles.what}>
            <span className={styles.sentence}>{sentenceOf(entry)}</span>
            {room && <span className="caption truncate">{`${room.incident_no} · ${room.title}`}</span>}
            {differencesOf(entry, timeZone).map(({ label, before, after }) => (
              <span key={label} className={styles.difference}>
                {label && <span className="caption">{label}</span>}
                {before && <del>{before}</del>}
                {after && <ins>{after}</ins>}
              </span>
            ))}
          </span>
          <ChevronDown />
        </summary>
        <div className={styles.particulars}>
          <dl>
            {facts.map(([name, value]) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
          <div className={styles.buttons}>
            {people.map((person) => (
              <Button key={person.user_id} icon={UserRound} onClick={() => onNarrow({ person })}>
                <span className="truncate">
                  {t(`只看 ${person.display_name}`, `Only ${person.display_name}`)}
                </span>
              </Button>
            ))}
            {room && (
              <Button icon={MessagesSquare} onClick={() => onNarrow({ room })}>
                {t('只看此事件', 'Only this incident')}
              </Button>
            )}
          </div>
        </div>
      </details>
    </li>
  );
}
