import { type ReactNode, useState } from 'react';
import { INCIDENT_TYPE_LABELS, SEVERITY_LABELS, STATUS_LABELS } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { ANY, Checkbox, SearchBox, SelectField, TextField } from '../ui/fields.js';
import { SearchLine } from '../ui/search-line.js';
import { KIND_LABELS } from './kind-labels.js';
import type { SearchFilters } from './search-api.js';
import styles from './search.module.css';

interface Props {
  filters: SearchFilters;
  onChange: (change: SearchFilters) => void;
}

export function SearchFilterBar({ filters, onChange }: Props): ReactNode {
  const { user } = useSession();
  const { q = '', ...narrowing } = filters;
  const narrowed = Object.values(narrowing).some(Boolean);
  const [expanded, setExpanded] = useState(narrowed);

  const choices = [
    { name: 'kind', label: t('內容', 'Found in'), options: KIND_LABELS },
    { name: 'status', label: t('狀態', 'Status'), options: STATUS_LABELS },
    { name: 'severity', label: t('嚴重程度', 'Severity'), options: SEVERITY_LABELS },
    { name: 'incident_type', label: t('類型', 'Type'), options: INCIDENT_TYPE_LABELS },
  ] as const;
  const typed = [
    { name: 'from', label: t('開始日期', 'First day'), type: 'date' },
    { name: 'to', label: t('結束日期', 'Last day'), type: 'date' },
    { name: 'sender', label: t('發言者', 'Sender'), type: 'text' },
  ] as const;

  return (
    <div className={styles.filters} role="search" aria-label={t('全文搜尋', 'Find')}>
      <SearchLine
        label={t('篩選結果', 'Filter the results')}
        narrowed={narrowed}
        expanded={expanded}
        onExpand={setExpanded}
      >
        <SearchBox
          label={t('關鍵字、LOT、錯誤碼', 'Words, a LOT, an error code')}
          value={q}
          autoFocus={q === ''}
          onChange={(value) => onChange({ q: value })}
        />
      </SearchLine>
      {expanded && (
        <div className={styles.fields}>
          {choices.map(({ name, label, options }) => (
            <SelectField<string>
              key={name}
              label={label}
              options={{ ...ANY, ...options }}
              value={filters[name] ?? ''}
              onChoose={(value) => onChange({ [name]: value })}
            />
          ))}
          {typed.map(({ name, label, type }) => (
            <TextField
              key={name}
              label={label}
              type={type}
              value={filters[name] ?? ''}
              onChange={(event) => onChange({ [name]: event.target.value })}
            />
          ))}
        </div>
      )}
      {expanded && user.is_admin && (
        <Checkbox
          label={t('包含我未加入的非公開事件', "Include other people's private incidents")}
          checked={Boolean(filters.all)}
          onChange={(event) => onChange({ all: event.target.checked ? 'true' : '' })}
        />
      )}
    </div>
  );
}
