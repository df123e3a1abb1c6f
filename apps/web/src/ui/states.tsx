import { CircleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../api/request-error.js';
import { t } from '../preferences/language.js';
import { Button } from './button.js';
import { Spinner } from './spinner.js';
import styles from './states.module.css';

export function Loading(): ReactNode {
  return (
    <div className={styles.loading} role="status" aria-label={t('載入中', 'Loading')}>
      <Spinner />
    </div>
  );
}

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  hint?: string;
  children?: ReactNode;
}

export function Empty({ icon: Icon, title, hint, children }: EmptyProps): ReactNode {
  return (
    <div className={styles.state}>
      <span className={styles.emblem}>
        <Icon />
      </span>
      <p className={styles.title}>{title}</p>
      {hint && <p className="caption">{hint}</p>}
      {children && <div className={styles.actions}>{children}</div>}
    </div>
  );
}

export function Failure({ error, onRetry }: { error: unknown; onRetry: () => unknown }): ReactNode {
  return (
    <div className={styles.failure} role="alert">
      <Empty icon={CircleAlert} title={messageOf(error)}>
        <Button onClick={() => onRetry()}>{t('重試', 'Try again')}</Button>
      </Empty>
    </div>
  );
}

interface LoadedProps<Data> {
  query: { data: Data | undefined; error: unknown; refetch: () => unknown };
  children: (data: Data) => ReactNode;
}

/** A query's data, or its loading or error state. Data already shown outlives a failed refresh. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return query.error ? <Failure error={query.error} onRetry={query.refetch} /> : <Loading />;
}

interface PagedQuery {
  hasNextPage: boolean;
  isFetchingNextPage: boolean;
  fetchNextPage: () => unknown;
}

export function LoadMore({ query }: { query: PagedQuery }): ReactNode {
  if (!query.hasNextPage) return null;
  return (
    <div className={styles.more}>
      <Button variant="quiet" busy={query.isFetchingNextPage} onClick={() => query.fetchNextPage()}>
        {t('載入更多', 'Load more')}
      </Button>
    </div>
  );
}
