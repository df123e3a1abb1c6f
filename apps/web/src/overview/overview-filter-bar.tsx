import type { ReactNode } from 'react';
import { INCIDENT_TYPE_LABELS, type Localised, SEVERITY_LABELS } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { DayRange } from '../ui/day-range.js';
import { ANY, Checkbox, SelectField } from '../ui/fields.js';
import type { OverviewFilters } from './overview-api.js';
import styles from './overview.module.css';

const SPANS: Record<OverviewFilters['span'], Localised> = {
  30: { 'zh-TW': '近 30 天', en: '30 days' },
  90: { 'zh-TW': '近 90 天', en: '90 days' },
  365: { 'zh-TW': '近一年', en: 'A year' },
  all: { 'zh-TW': '全部', en: 'All' },
  chosen: { 'zh-TW': '自訂', en: 'Choose' },
};

interface Props {
  filters: OverviewFilters;
  onChange: (change: Partial<OverviewFilters>) => void;
}

export function OverviewFilterBar({ filters, onChange }: Props): ReactNode {
  const { user } = useSession();
  return (
    <div className={styles.filters}>
      <div className={styles.choices}>
        <SelectField
          label={t('期間', 'Period')}
          options={SPANS}
          value={filters.span}
          onChoose={(span) => onChange({ span })}
        />
        <SelectField
          label={t('類型', 'Type')}
          options={{ ...ANY, ...INCIDENT_TYPE_LABELS }}
          value={filters.incident_type}
          onChoose={(incident_type) => onChange({ incident_type })}
        />
        <SelectField
          label={t('嚴重程度', 'Severity')}
          options={{ ...ANY, ...SEVERITY_LABELS }}
          value={filters.severity}
          onChoose={(severity) => onChange({ severity })}
        />
      </div>
      {filters.span === 'chosen' && <DayRange from={filters.from} to={filters.to} onChange={onChange} />}
      {user.is_admin ? (
        <Checkbox
          label={t('包含他人的非公開事件', "Include other people's private incidents")}
          checked={filters.all}
          onChange={(event) => onChange({ all: event.target.checked })}
        />
      ) : (
        <p className="caption">
          {t('只計入您加入的事件與公開事件。', 'Counts your own incidents and the open ones.')}
        </p>
      )}
    </div>
  );
}
