import { useInfiniteQuery } from '@tanstack/react-query';
import { ChartColumn, FileUp, ListTodo, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { waitingReportsQuery } from '../reports/approval/approval-api.js';
import { Badge } from '../ui/badge.js';
import styles from './room-list.module.css';

/** The pages that belong to no one room. */
export function Destinations(): ReactNode {
  const [current] = useLocation();
  // Whoever was away when a report came to them saw no toast.
  const waiting = useInfiniteQuery(waitingReportsQuery).data?.length ?? 0;
  const destinations = [
    { path: paths.search, Icon: Search, label: t('全文搜尋', 'Find') },
    { path: paths.myActions, Icon: ListTodo, label: t('我的待辦', 'To do') },
    { path: paths.overview, Icon: ChartColumn, label: t('統計總覽', 'Overview') },
    { path: paths.import, Icon: FileUp, label: t('匯入對話', 'Import') },
  ];
  return (
    <div className={styles.destinations}>
      {destinations.map(({ path, Icon, label }) => (
        <Link key={path} href={path} aria-current={path === current ? 'page' : undefined}>
          <Icon />
          {label}
          {path === paths.myActions && waiting > 0 && <Badge tone="alarm">{waiting}</Badge>}
        </Link>
      ))}
    </div>
  );
}
