import { useInfiniteQuery } from '@tanstack/react-query';
import { Download, FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { ReportSummary } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { useSession } from '../session/session.js';
import { Badge } from '../ui/badge.js';
import { Button, LinkButton } from '../ui/button.js';
import { ListRow } from '../ui/list-row.js';
import { Empty, Loaded, LoadMore } from '../ui/states.js';
import { AiHint } from './ai-hint.js';
import { GenerateButton } from './generate-button.js';
import { reportFlow } from './report-flow.js';
import { reportsQuery, wordUrl } from './reports-api.js';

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
  const { room_id, report_id, status } = report;
  const { timeZone } = useSession();
  const author = report.writer === 'dify' ? t('AI 撰寫', 'By AI') : t('重點摘錄', 'Without AI');

  return (
    <ListRow
      title={localDateTime(report.generated_at, timeZone)}
      detail={`${report.generated_by_name} · ${author}`}
    >
      {status === 'completed' ? (
        <>
          <Link href={paths.report(room_id, report_id)} asChild>
            <LinkButton>{t('預覽', 'Preview')}</LinkButton>
          </Link>
          <LinkButton
            icon={Download}
            href={wordUrl(room_id, report_id)}
            download
            aria-label={t('下載 Word', 'Download Word')}
          />
        </>
      ) : (
        <>
          {status === 'failed' ? (
            <Badge tone="danger">{t('失敗', 'Failed')}</Badge>
          ) : (
            <Badge tone="info">{t('生成中', 'Running')}</Badge>
          )}
          <Button onClick={() => reportFlow.follow(report_id)}>{t('詳情', 'Details')}</Button>
        </>
      )}
    </ListRow>
  );
}
