import { useQuery } from '@tanstack/react-query';
import { Download, Eye } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Link } from 'wouter';
import type { Report } from '#libs/contracts';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { Button, LinkButton } from '../ui/button.js';
import { Dialog, DialogActions } from '../ui/dialog.js';
import { Notice } from '../ui/notice.js';
import { Loaded } from '../ui/states.js';
import { AiHint } from './ai-hint.js';
import { reportFlow, useGenerate, useReportFlow } from './report-flow.js';
import { ReportProgress } from './report-progress.js';
import { reportQuery, wordUrl, writerHealthQuery } from './reports-api.js';

export function ReportDialog(): ReactNode {
  const flow = useReportFlow();
  useEffect(() => reportFlow.close, []);
  if (flow.step === 'closed') return null;

  return (
    <Dialog title={t('生成報告', 'Generate a report')} onClose={reportFlow.close}>
      {flow.step === 'confirm' ? (
        <Confirmation />
      ) : (
        <Following key={flow.reportId} reportId={flow.reportId} />
      )}
    </Dialog>
  );
}

function Confirmation(): ReactNode {
  const { room } = useRoom();
  const { generate, busy } = useGenerate();
  const { data: health } = useQuery(writerHealthQuery);
  return (
    <>
      {room.status === 'active' && (
        <Notice tone="warning">
          {t(
            '此事件尚未結案。報告只涵蓋目前為止的內容，並會註明尚未結案。',
            'This incident is still active. The report covers it so far, and says that it is not closed.',
          )}
        </Notice>
      )}
      <AiHint />
      <DialogActions>
        <Button onClick={reportFlow.close}>{t('取消', 'Cancel')}</Button>
        {health?.writer === 'dify' && (
          <Button disabled={busy} onClick={() => generate('extractive')}>
            {t('不使用 AI', 'Without AI')}
          </Button>
        )}
        <Button variant="primary" busy={busy} onClick={() => generate()}>
          {t('開始生成', 'Generate')}
        </Button>
      </DialogActions>
    </>
  );
}

function Following({ reportId }: { reportId: string }): ReactNode {
  const query = useQuery(reportQuery(useRoom().room.room_id, reportId));
  return (
    <Loaded query={query}>
      {(report) =>
        report.status === 'completed' ? (
          <Completed report={report} />
        ) : report.status === 'failed' ? (
          <Failed report={report} />
        ) : (
          <ReportProgress report={report} />
        )
      }
    </Loaded>
  );
}

function Completed({ report: { room_id, report_id, report_title } }: { report: Report }): ReactNode {
  return (
    <>
      <Notice tone="success">
        <strong>{t('報告已完成', 'The report is complete')}</strong>
        {`\n${report_title}`}
      </Notice>
      <DialogActions>
        <LinkButton icon={Download} href={wordUrl(room_id, report_id)} download>
          {t('下載 Word', 'Download Word')}
        </LinkButton>
        <Link href={paths.report(room_id, report_id)} asChild>
          <LinkButton variant="primary" icon={Eye}>
            {t('預覽報告', 'Preview')}
          </LinkButton>
        </Link>
      </DialogActions>
    </>
  );
}

function Failed({ report }: { report: Report }): ReactNode {
  const { generate, busy } = useGenerate();
  return (
    <>
      <Notice tone="danger">{report.error_message}</Notice>
      {report.technical_error && (
        <details className="caption">
          <summary>{t('技術細節（僅管理員可見）', 'Technical detail (administrators only)')}</summary>
          {report.technical_error}
        </details>
      )}
      <DialogActions>
        {report.writer === 'dify' && (
          <Button disabled={busy} onClick={() => generate('extractive')}>
            {t('不使用 AI', 'Without AI')}
          </Button>
        )}
        <Button variant="primary" busy={busy} onClick={() => generate(report.writer)}>
          {t('重試', 'Try again')}
        </Button>
      </DialogActions>
    </>
  );
}
