import { type ReactNode, useState } from 'react';
import { INCIDENT_TYPE_LABELS, LIMITS, SEVERITY_LABELS, STATUS_LABELS } from '#libs/contracts';
import { localise, t } from '../preferences/language.js';
import type { RoomFilters } from '../room/rooms-api.js';
import { useSession } from '../session/session.js';
import { ANY, Checkbox, FieldRow, SearchBox, SelectField, TextField } from '../ui/fields.js';
import { SearchLine } from '../ui/search-line.js';
import styles from './room-list.module.css';

interface Props {
  filters: RoomFilters;
  onChange: (filters: RoomFilters) => void;
}

export function RoomFilterBar({ filters, onChange }: Props): ReactNode {
  const { user } = useSession();
  const [expanded, setExpanded] = useState(false);
  const { q = '', status = '', severity = '', incident_type = '', lot = '', all = '' } = filters;
  const set = (change: RoomFilters): void => onChange({ ...filters, ...change });

  return (
    <div className={styles.filters} role="search">
      <SearchLine
        label={t('更多篩選條件', 'More filters')}
        narrowed={[severity, incident_type, lot, all].some(Boolean)}
        expanded={expanded}
        onExpand={setExpanded}
      >
        <SearchBox
          label={t('搜尋標題、設備、LOT', 'Search title, tool, LOT')}
          value={q}
          onChange={(value) => set({ q: value })}
        />
      </SearchLine>
      <div className={styles.statuses} role="group" aria-label={t('狀態', 'Status')}>
        {Object.entries({ ...ANY, ...STATUS_LABELS }).map(([value, label]) => (
          <button
            key={value}
            type="button"
            aria-pressed={status === value}
            onClick={() => set({ status: value })}
          >
            {localise(label)}
          </button>
        ))}
      </div>
      {expanded && (
        <>
          <FieldRow>
            <SelectField
              label={t('嚴重程度', 'Severity')}
              options={{ ...ANY, ...SEVERITY_LABELS }}
              value={severity}
              onChoose={(value) => set({ severity: value })}
            />
            <SelectField
              label={t('類型', 'Type')}
              options={{ ...ANY, ...INCIDENT_TYPE_LABELS }}
              value={incident_type}
              onChoose={(value) => set({ incident_type: value })}
            />
          </FieldRow>
          <TextField
            label={t('完整 LOT 編號', 'Whole LOT number')}
            maxLength={LIMITS.lotLength}
            value={lot}
            onChange={(event) => set({ lot: event.target.value.trimStart() })}
          />
          {user.is_admin && (
            <Checkbox
              label={t('包含我未加入的非公開事件', "Include other people's private incidents")}
              checked={all !== ''}
              onChange={(event) => set({ all: event.target.checked ? 'true' : '' })}
            />
          )}
        </>
      )}
    </div>
  );
}
