import { useQuery } from '@tanstack/react-query';
import { Copy } from 'lucide-react';
import { type ReactNode, useCallback, useRef } from 'react';
import type { Report } from '#libs/contracts';
import { rememberScroll } from '../navigation/remember-scroll.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { Button } from '../ui/button.js';
import { copyText } from '../ui/clipboard.js';
import { usePhoneWidth } from '../ui/devices.js';
import { PageHeader } from '../ui/page-header.js';
import { Loaded } from '../ui/states.js';
import { PreviewedReport } from './citation.js';
import { DownloadWord } from './download-word.js';
import { ReportMarkdown } from './report-markdown.js';
import styles from './report-page.module.css';
import { previewQuery } from './reports-api.js';
import { ReviewBar } from './review-bar.js';

export default function ReportPage({ roomId, reportId }: { roomId: string; reportId: string }): ReactNode {
  const query = useQuery(previewQuery(roomId, reportId));
  const phone = usePhoneWidth();
  const { data } = query;
  const actions = data && (
    <>
      <Button icon={Copy} onClick={() => copyText(data.markdown, t('已複製 Markdown', 'Markdown copied'))}>
        {t('複製 Markdown', 'Copy Markdown')}
      </Button>
      <DownloadWord report={data.report} primary />
    </>
  );

  // One element, so that the reader's place is noted before the header goes and the sheet shifts.
  return (
    <div className={styles.page}>
      <PageHeader title={t('報告預覽', 'Report preview')} backTo={paths.room(roomId)}>
        {!phone && actions}
      </PageHeader>
      <Loaded query={query}>{(preview) => <Preview {...preview} />}</Loaded>
      {phone && actions && <div className={styles.actions}>{actions}</div>}
    </div>
  );
}

function Preview({ report, markdown }: { report: Report; markdown: string }): ReactNode {
  const { report_id, unconfirmed } = report;
  const sheet = useRef<HTMLElement>(null);
  const keepPlace = useCallback((desk: HTMLDivElement) => rememberScroll(report_id, desk), [report_id]);

  return (
    <PreviewedReport value={report}>
      {unconfirmed ? <ReviewBar count={unconfirmed} sheet={sheet} /> : null}
      <div
        ref={keepPlace}
        className={styles.desk}
        role="region"
        aria-label={t('報告內容', 'The report')}
        tabIndex={0}
      >
        <article ref={sheet} className={styles.sheet} lang={report.language}>
          <ReportMarkdown markdown={markdown} checked={report.checks !== null} />
        </article>
      </div>
    </PreviewedReport>
  );
}
