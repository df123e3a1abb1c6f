import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { paths } from '../../paths.js';
import { t } from '../../preferences/language.js';
import type { OpenReport } from '../open-report.js';
import styles from './approval.module.css';
import { StepNotice } from './step-notice.js';

/** The step that awaits an answer, and the last approval, whose file stays the signed one until the next. */
export function ApprovalNotices({ report, approval: { steps, version } }: OpenReport): ReactNode {
  const last = steps.at(-1);
  const signed = steps.findLast(({ move }) => move === 'approve');
  const answered = steps.findLast(({ move }) => move === 'approve' || move === 'return');

  return (
    <>
      {(last?.move === 'submit' || last?.move === 'return') && <StepNotice report={report} step={last} />}
      {signed && <StepNotice report={report} step={signed} />}
      {answered && answered.version < version && (
        <Link
          className={styles.changes}
          href={paths.reportComparison(report.room_id, report.report_id, answered.version, version)}
        >
          {t(`查看第 ${answered.version} 版之後的修改`, `See what changed since version ${answered.version}`)}
        </Link>
      )}
    </>
  );
}
