import { useInfiniteQuery } from '@tanstack/react-query';
import { RefreshCw, ScrollText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { AuditEntry } from '#libs/contracts';
import { itemsOf } from '../api/query-client.js';
import { paths } from '../paths.js';
import { dayName } from '../preferences/dates.js';
import { t } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { IconButton } from '../ui/button.js';
import { CardPage } from '../ui/card-page.js';
import { PageHeader } from '../ui/page-header.js';
import { Empty, Loaded, LoadMore } from '../ui/states.js';
import { type AuditFilters, auditQuery } from './audit-api.js';
import { AuditFilterBar } from './audit-filter-bar.js';
import styles from './audit.module.css';
import { EntryRow } from './entry-row.js';

export default function AuditPage(): ReactNode {
  const { timeZone } = useSession();
  const [filters, setFilters] = useState<AuditFilters>({});
  const query = useInfiniteQuery({ ...auditQuery(filters), select: itemsOf });
  const narrow = (change: AuditFilters): void => setFilters({ ...filters, ...change });

  return (
    <>
      <PageHeader title={t('稽核紀錄', 'Audit trail')} backTo={paths.rooms}>
        <IconButton icon={RefreshCw} label={t('重新整理', 'Refresh')} onClick={() => void query.refetch()} />
      </PageHeader>
      <CardPage>
        <AuditFilterBar filters={filters} onChange={narrow} />
        <Loaded query={query}>
          {(entries) =>
            entries.length === 0 ? (
              <Empty icon={ScrollText} title={t('沒有符合的紀錄', 'No entry matches')} />
            ) : (
              [...byDay(entries, timeZone)].map(([day, ofDay]) => (
                <section key={day}>
                  <h2 className={styles.day}>{day}</h2>
                  <ol>
                    {ofDay.map((entry) => (
                      <EntryRow key={entry.entry_id} entry={entry} onNarrow={narrow} />
                    ))}
                  </ol>
                </section>
              ))
            )
          }
        </Loaded>
        <LoadMore query={query} />
      </CardPage>
    </>
  );
}

function byDay(entries: AuditEntry[], timeZone: string): Map<string, AuditEntry[]> {
  const days = new Map<string, AuditEntry[]>();
  for (const entry of entries) {
    const day = dayName(entry.at, timeZone);
    days.set(day, [...(days.get(day) ?? []), entry]);
  }
  return days;
}
