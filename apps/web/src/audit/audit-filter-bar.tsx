import { useInfiniteQuery } from '@tanstack/react-query';
import { MessagesSquare, UserRound, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usersQuery } from '../accounts/users-api.js';
import { itemsOf } from '../api/query-client.js';
import { t } from '../preferences/language.js';
import { roomListQuery } from '../room/rooms-api.js';
import { Button } from '../ui/button.js';
import { DayRange } from '../ui/day-range.js';
import { ANY, SearchBox, SelectField } from '../ui/fields.js';
import { SearchLine } from '../ui/search-line.js';
import { useSettled } from '../ui/use-settled.js';
import type { AuditFilters } from './audit-api.js';
import styles from './audit.module.css';
import { ACTION_LABELS } from './wording.js';

const MATCHES_SHOWN = 5;

type Narrow = (change: AuditFilters) => void;

export function AuditFilterBar({
  filters,
  onChange,
}: {
  filters: AuditFilters;
  onChange: Narrow;
}): ReactNode {
  const { person, room, action = '', from, to } = filters;
  const [typed, setTyped] = useState('');
  const [expanded, setExpanded] = useState(false);
  const search = useSettled(typed.trim(), 150);

  function choose(change: AuditFilters): void {
    setTyped('');
    onChange(change);
  }

  return (
    <div className={styles.filters} role="search">
      <SearchLine
        label={t('依動作與日期篩選', 'Filter by action and date')}
        narrowed={[action, from, to].some(Boolean)}
        expanded={expanded}
        onExpand={setExpanded}
      >
        <SearchBox
          label={t('搜尋人員或事件', 'Find a person or an incident')}
          value={typed}
          onChange={setTyped}
        />
      </SearchLine>
      {typed && search && <Matches q={search} onChoose={choose} />}
      {expanded && (
        <div className={styles.more}>
          <SelectField
            label={t('動作', 'Action')}
            options={{ ...ANY, ...ACTION_LABELS }}
            value={action}
            onChoose={(value) => onChange({ action: value })}
          />
          <DayRange from={from} to={to} onChange={onChange} />
        </div>
      )}
      {(person ?? room) && (
        <div className={styles.buttons}>
          {person && <Chip name={person.display_name} onRemove={() => onChange({ person: null })} />}
          {room && <Chip name={room.incident_no} onRemove={() => onChange({ room: null })} />}
        </div>
      )}
    </div>
  );
}

function Chip({ name, onRemove }: { name: string; onRemove: () => void }): ReactNode {
  return (
    <Button icon={X} aria-label={t(`取消篩選：${name}`, `Remove the filter: ${name}`)} onClick={onRemove}>
      <span className="truncate">{name}</span>
    </Button>
  );
}

function Matches({ q, onChoose }: { q: string; onChoose: Narrow }): ReactNode {
  const { data: people } = useInfiniteQuery({
    ...usersQuery({ q, include_disabled: true }),
    select: itemsOf,
  });
  const { data: rooms } = useInfiniteQuery({ ...roomListQuery({ q, all: 'true' }), select: itemsOf });
  if (!people || !rooms) return null;
  if (people.length + rooms.length === 0) {
    return <p className="caption">{t('沒有符合的人員或事件', 'No person or incident matches')}</p>;
  }
  const matches = [
    ...people.slice(0, MATCHES_SHOWN).map((person) => ({
      Icon: UserRound,
      name: person.display_name,
      id: person.user_id,
      filter: { person },
    })),
    ...rooms
      .slice(0, MATCHES_SHOWN)
      .map((room) => ({ Icon: MessagesSquare, name: room.title, id: room.incident_no, filter: { room } })),
  ];
  return (
    <ul className={styles.matches}>
      {matches.map(({ Icon, name, id, filter }) => (
        <li key={id}>
          <button type="button" onClick={() => onChoose(filter)}>
            <Icon />
            <span className={styles.what}>
              <span className="truncate">{name}</span>
              <span className="caption truncate">{id}</span>
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}
