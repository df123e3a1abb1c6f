import { useInfiniteQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { WaitingReport } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { paths } from '../../paths.js';
import { t } from '../../preferences/language.js';
import { useSession } from '../../session/session.js';
import { Loaded, LoadMore } from '../../ui/states.js';
import { waitingReportsQuery } from './approval-api.js';
import { ApprovalBadge } from './approval-badge.js';
import styles from './approval.module.css';
import { describeStep } from './describe-step.js';

/** Reports that the user is to approve, or to correct. Most people have none, and then see nothing. */
export function WaitingReports(): ReactNode {
  const query = useInfiniteQuery(waitingReportsQuery);
  if (query.isPending || query.data?.length === 0) return null;
  return (
    <section className={styles.waiting}>
      <h2>{t('等我處理的報告', 'Reports waiting for me')}</h2>
      <Loaded query={query}>
        {(reports) => (
          <ul>
            {reports.map((report) => (
              <WaitingRow key={report.report_id} {...report} />
            ))}
          </ul>
        )}
      </Loaded>
      <LoadMore query={query} />
    </section>
  );
}

function WaitingRow({
  room_id,
  report_id,
  incident_no,
  report_title,
  state,
  step,
}: WaitingReport): ReactNode {
  const { timeZone } = useSession();
  return (
    <li>
      <Link href={paths.report(room_id, report_id)}>
        <p>
          <ApprovalBadge state={state} /> <strong>{report_title}</strong>
        </p>
        {step.comment && <p className={styles.comment}>{step.comment}</p>}
        <p className="caption">
          {[incident_no, describeStep(step), localDateTime(step.at, timeZone)].join(' · ')}
        </p>
      </Link>
    </li>
  );
}
