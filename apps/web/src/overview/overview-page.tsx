import { useQuery } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Overview } from '#libs/contracts';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { LinkButton } from '../ui/button.js';
import { PageHeader } from '../ui/page-header.js';
import { Loaded } from '../ui/states.js';
import { Charts } from './charts.js';
import { duration } from './duration.js';
import { OpenNow } from './open-now.js';
import { exportUrl, type OverviewFilters, overviewQuery, parametersOf } from './overview-api.js';
import { OverviewFilterBar } from './overview-filter-bar.js';
import styles from './overview.module.css';

/** Stays as it was left during a visit to a room. */
const useFilters = create<OverviewFilters>(() => ({
  span: 'all',
  from: '',
  to: '',
  incident_type: '',
  severity: '',
  all: false,
}));

export default function OverviewPage(): ReactNode {
  const { timeZone, user } = useSession();
  const filters = useFilters();
  const parameters = parametersOf({ ...filters, all: filters.all && user.is_admin }, timeZone);
  const query = useQuery(overviewQuery(parameters));

  return (
    <>
      <PageHeader title={t('統計總覽', 'Overview')} backTo={paths.rooms}>
        <LinkButton icon={Download} href={exportUrl(parameters)} download>
          {t('匯出 CSV', 'Export CSV')}
        </LinkButton>
      </PageHeader>
      <div className={styles.page}>
        <OverviewFilterBar filters={filters} onChange={(change) => useFilters.setState(change)} />
        <Loaded query={query}>
          {(overview) => (
            <>
              <Headlines overview={overview} />
              <div className={styles.cards}>
                <Charts overview={overview} />
                <OpenNow open={overview.open_now} />
              </div>
            </>
          )}
        </Loaded>
      </div>
    </>
  );
}

function Headlines({ overview: { count, open_now, time_to_resolve } }: { overview: Overview }): ReactNode {
  const figures = [
    [t('期間事件數', 'Incidents in the period'), count],
    [t('目前處理中', 'Open now'), open_now.count],
    [t('處理時間中位數', 'Median time to resolve'), duration(time_to_resolve.median_minutes)],
    [t('九成事件解決於', '9 in 10 resolved within'), duration(time_to_resolve.p90_minutes)],
  ];
  return (
    <dl className={styles.headlines}>
      {figures.map(([label, figure]) => (
        <div key={label} className={styles.card}>
          <dt className="caption">{label}</dt>
          <dd>{figure}</dd>
        </div>
      ))}
    </dl>
  );
}
