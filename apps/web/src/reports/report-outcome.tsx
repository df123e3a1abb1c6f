import { Eye } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { CHECK_LIMIT, type Report, unconfirmedWarning } from '#libs/contracts';
import { paths } from '../paths.js';
import { localise, t } from '../preferences/language.js';
import { Button, LinkButton } from '../ui/button.js';
import { DialogActions } from '../ui/dialog.js';
import { Notice } from '../ui/notice.js';
import { DownloadWord } from './download-word.js';
import { reportFlow, useGenerate } from './report-flow.js';

export function Completed({ report }: { report: Report }): ReactNode {
  const { room_id, report_id, report_title, unconfirmed, checks } = report;
  return (
    <>
      <Notice tone="success">
        <strong>{t('報告已完成', 'The report is complete')}</strong>
        {`\n${report_title}`}
      </Notice>
      {unconfirmed ? <Notice tone="warning">{localise(unconfirmedWarning(unconfirmed))}</Notice> : null}
      {checks && (
        <p className="caption">
          {t(`已核對 ${checks.length} 項陳述。`, `Statements checked: ${checks.length}. `)}
          {localise(CHECK_LIMIT)}
        </p>
      )}
      <DialogActions>
        <DownloadWord report={report} />
        <Link href={paths.report(room_id, report_id)} asChild>
          <LinkButton variant="primary" icon={Eye}>
            {t('預覽報告', 'Preview')}
          </LinkButton>
        </Link>
      </DialogActions>
    </>
  );
}

export function Cancelled(): ReactNode {
  return (
    <>
      <Notice tone="info">{t('已取消生成這份報告。', 'This report was cancelled.')}</Notice>
      <DialogActions>
        <Button onClick={reportFlow.confirm}>{t('重新生成', 'Start again')}</Button>
      </DialogActions>
    </>
  );
}

export function Failed({ report }: { report: Report }): ReactNode {
  const { writer, language, template, form_version } = report;
  const asBefore = { language, template, use_form: form_version !== null };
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
        {writer === 'dify' && (
          <Button disabled={busy} onClick={() => generate({ ...asBefore, writer: 'extractive' })}>
            {t('不使用 AI', 'Without AI')}
          </Button>
        )}
        <Button variant="primary" busy={busy} onClick={() => generate({ ...asBefore, writer })}>
          {t('重試', 'Try again')}
        </Button>
      </DialogActions>
    </>
  );
}
