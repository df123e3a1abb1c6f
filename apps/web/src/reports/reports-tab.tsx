import { useInfiniteQuery } from '@tanstack/react-query';
import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { REPORT_LANGUAGE_LABELS, type ReportSummary } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { paths } from '../paths.js';
import { currentLanguage, localise, t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { useSession } from '../session/session.js';
import { Badge } from '../ui/badge.js';
import { Button, LinkButton } from '../ui/button.js';
import { ListRow } from '../ui/list-row.js';
import { Empty, Loaded, LoadMore } from '../ui/states.js';
import { AiHint } from './ai-hint.js';
import { ApprovalBadge } from './approval/approval-badge.js';
import { DownloadWord } from './download-word.js';
import { GenerateButton } from './generate-button.js';
import { reportFlow } from './report-flow.js';
import { isCancelled, isRunning, reportsQuery } from './reports-api.js';
import styles from './reports-tab.module.css';
import { countToConfirm } from './unconfirmed.js';

export function ReportsTab(): ReactNode {
  const query = useInfiniteQuery(reportsQuery(useRoom().room.room_id));
  return (
    <>
      <GenerateButton />
      <AiHint />
      <Loaded query={query}>
        {(reports) =>
          reports.length > 0 ? (
            <ul>
              {reports.map((report) => (
                <ReportRow key={report.report_id} report={report} />
              ))}
            </ul>
          ) : (
            <Empty
              icon={FileText}
              title={t('還沒有報告', 'No reports yet')}
              hint={t(
                '把對話與照片整理成一份 Word 報告。',
                'Turn the conversation and its photos into a Word report.',
              )}
            />
          )
        }
      </Loaded>
      <LoadMore query={query} />
    </>
  );
}

function ReportRow({ report }: { report: ReportSummary }): ReactNode {
  const { room_id, report_id, status, language, unconfirmed, approval_state, approved_version } = report;
  const { timeZone } = useSession();
  const author = report.writer === 'dify' ? t('AI 撰寫', 'By AI') : t('重點摘錄', 'Without AI');
  const foreign = language === currentLanguage() ? [] : [localise(REPORT_LANGUAGE_LABELS[language])];

  return (
    <ListRow
      title={localDateTime(report.generated_at, timeZone)}
      detail={
        <>
          {[report.generated_by_name, author, ...foreign].join(' · ')}
          {status === 'completed' && (
            <div className={styles.badges}>
              <ApprovalBadge state={approval_state} />
              {unconfirmed ? <Badge tone="warning">{countToConfirm(unconfirmed)}</Badge> : null}
              {approved_version !== null && approval_state !== 'approved' && (
                <Badge tone="success">
                  {t(`第 ${approved_version} 版已核准`, `Version ${approved_version} approved`)}
                </Badge>
              )}
            </div>
          )}
        </>
      }
    >
      {status === 'completed' ? (
        <>
          <Link href={paths.report(room_id, report_id)} asChild>
            <LinkButton>{t('預覽', 'Preview')}</LinkButton>
          </Link>
          <DownloadWord report={report} compact />
        </>
      ) : (
        <>
          <StateBadge report={report} />
          <Button onClick={() => reportFlow.follow(report_id)}>{t('詳情', 'Details')}</Button>
        </>
      )}
    </ListRow>
  );
}

function StateBadge({ report }: { report: ReportSummary }): ReactNode {
  if (isRunning(report)) return <Badge tone="info">{t('生成中', 'Running')}</Badge>;
  if (isCancelled(report)) return <Badge>{t('已取消', 'Cancelled')}</Badge>;
  return <Badge tone="danger">{t('失敗', 'Failed')}</Badge>;
}
