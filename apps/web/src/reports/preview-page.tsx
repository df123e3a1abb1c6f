import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { LinkButton } from '../ui/button.js';
import { PageHeader } from '../ui/page-header.js';
import { Loaded } from '../ui/states.js';
import { ApprovalBadge } from './approval/approval-badge.js';
import { ApprovalNotices } from './approval/approval-notices.js';
import { MoveButtons } from './approval/move-buttons.js';
import { ButtonBar } from './button-bar.js';
import { UnsavedEdits } from './editor/unsaved-edits.js';
import type { OpenReport } from './open-report.js';
import { ExportButtons, Preview } from './preview.js';
import styles from './preview.module.css';
import { renderedVersionQuery } from './versions/versions-api.js';
import { versionAndRevision } from './versions/wording.js';

/** The newest version, and what the reader may do with it. */
export function PreviewPage({ report, approval }: OpenReport): ReactNode {
  const { room_id, report_id } = report;
  const query = useQuery({
    ...renderedVersionQuery(report, approval, approval.version),
    placeholderData: keepPreviousData,
  });
  const { data: shown } = query;

  // One element, so that the reader's place is noted before the header goes and the sheet shifts.
  return (
    <div className={styles.page}>
      <PageHeader
        title={t('報告預覽', 'Report preview')}
        subtitle={
          <>
            <ApprovalBadge state={approval.state} />
            <span className="truncate">{versionAndRevision(shown ?? approval)}</span>
          </>
        }
        backTo={paths.room(room_id)}
      >
        {shown && <ExportButtons report={report} shown={shown} />}
      </PageHeader>
      <Loaded query={query}>
        {(version) => (
          <>
            <Preview report={report} shown={version}>
              <UnsavedEdits report={report} />
              <ApprovalNotices report={report} approval={approval} />
            </Preview>
            <ButtonBar>
              <Link href={paths.reportHistory(room_id, report_id)} asChild>
                <LinkButton variant="quiet" icon={History}>
                  {t('版本紀錄', 'History')}
                </LinkButton>
              </Link>
              <MoveButtons report={report} approval={approval} shown={version} />
            </ButtonBar>
          </>
        )}
      </Loaded>
    </div>
  );
}
