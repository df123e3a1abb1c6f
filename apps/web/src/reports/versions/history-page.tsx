import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { VersionSummary } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { paths } from '../../paths.js';
import { t } from '../../preferences/language.js';
import { useSession } from '../../session/session.js';
import { Badge } from '../../ui/badge.js';
import { LinkButton } from '../../ui/button.js';
import { CardPage } from '../../ui/card-page.js';
import { PageHeader } from '../../ui/page-header.js';
import { Loaded } from '../../ui/states.js';
import { StepNotice } from '../approval/step-notice.js';
import type { OpenReport } from '../open-report.js';
import { countToConfirm } from '../unconfirmed.js';
import { versionsQuery } from './versions-api.js';
import styles from './versions.module.css';
import { versionAndRevision } from './wording.js';

/** Every version, newest first, each with the steps of approval that were taken on it. */
export function HistoryPage({ report, approval }: OpenReport): ReactNode {
  const query = useQuery(versionsQuery(report));
  return (
    <>
      <PageHeader
        title={t('版本紀錄', 'History')}
        subtitle={<span className="truncate">{report.report_title}</span>}
        backTo={paths.report(report.room_id, report.report_id)}
      />
      <CardPage>
        <Loaded query={query}>
          {(versions) => (
            <ol className={styles.history} aria-label={t('版本', 'Versions')}>
              {versions.map((saved) => (
                <VersionRow key={saved.version} report={report} approval={approval} saved={saved} />
              ))}
            </ol>
          )}
        </Loaded>
      </CardPage>
    </>
  );
}

function VersionRow({ report, approval, saved }: OpenReport & { saved: VersionSummary }): ReactNode {
  const { room_id, report_id } = report;
  const { version, author_name, created_at, unconfirmed } = saved;
  const { timeZone } = useSession();
  const steps = approval.steps.filter((step) => step.version === version);

  return (
    <li>
      <div className={styles.version}>
        <div>
          <div className={styles.name}>
            <h2>{versionAndRevision(saved)}</h2>
            {version === approval.version && <Badge tone="info">{t('最新', 'Newest')}</Badge>}
            {unconfirmed ? <Badge tone="warning">{countToConfirm(unconfirmed)}</Badge> : null}
          </div>
          <p className="caption">
            {author_name} · {originOf(saved)}
          </p>
          <p className="caption">{localDateTime(created_at, timeZone)}</p>
        </div>
        {version > 1 && (
          <Link href={paths.reportComparison(room_id, report_id, version - 1, version)} asChild>
            <LinkButton>{t('比較', 'Compare')}</LinkButton>
          </Link>
        )}
        <Link href={paths.reportVersion(room_id, report_id, version)} asChild>
          <LinkButton>{t('查看', 'View')}</LinkButton>
        </Link>
      </div>
      {steps.map((step, index) => <StepNotice key={index} report={report} step={step} />).reverse()}
    </li>
  );
}

function originOf({ version, restored_from }: VersionSummary): string {
  if (restored_from !== null)
    return t(`還原自第 ${restored_from} 版`, `restored from version ${restored_from}`);
  return version === 1 ? t('生成', 'generated') : t('編輯', 'edited');
}
