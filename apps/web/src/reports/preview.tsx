import { Copy } from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useRef } from 'react';
import type { Report } from '#libs/contracts';
import { rememberScroll } from '../navigation/remember-scroll.js';
import { t } from '../preferences/language.js';
import { Button, IconButton } from '../ui/button.js';
import { copyText } from '../ui/clipboard.js';
import { usePhoneWidth } from '../ui/devices.js';
import { PreviewedReport } from './citation.js';
import { DownloadWord } from './download-word.js';
import styles from './preview.module.css';
import { ReportMarkdown } from './report-markdown.js';
import { ReviewBar } from './review-bar.js';
import type { RenderedVersion } from './versions/versions-api.js';

interface PreviewProps {
  report: Report;
  shown: RenderedVersion;
}

/** One version as it reads, under any notices about it. */
export function Preview({ report, shown, children }: PreviewProps & { children: ReactNode }): ReactNode {
  const { room_id, report_id, language } = report;
  const { version, unconfirmed, cited_messages, checks, markdown } = shown;
  const sheet = useRef<HTMLElement>(null);
  const citing = useMemo(() => ({ room_id, cited_messages }), [room_id, cited_messages]);
  // A new version opens at its top, where the notices say what has happened.
  const keepPlace = useCallback(
    (desk: HTMLDivElement) => rememberScroll(`${report_id}/${version}`, desk),
    [report_id, version],
  );

  return (
    <PreviewedReport value={citing}>
      {unconfirmed ? <ReviewBar count={unconfirmed} sheet={sheet} /> : null}
      <div
        ref={keepPlace}
        className={styles.desk}
        role="region"
        aria-label={t('報告內容', 'The report')}
        tabIndex={0}
      >
        <div className={styles.notices}>{children}</div>
        <article ref={sheet} className={styles.sheet} lang={language}>
          <ReportMarkdown markdown={markdown} checked={checks !== null} />
        </article>
      </div>
    </PreviewedReport>
  );
}

/** For the page's header. */
export function ExportButtons({ report, shown }: PreviewProps): ReactNode {
  const phone = usePhoneWidth();
  const label = t('複製 Markdown', 'Copy Markdown');
  const copy = {
    icon: Copy,
    onClick: () => copyText(shown.markdown, t('已複製 Markdown', 'Markdown copied')),
  };
  return (
    <>
      {phone ? <IconButton {...copy} label={label} /> : <Button {...copy}>{label}</Button>}
      <DownloadWord
        report={{ ...report, version: shown.version, unconfirmed: shown.unconfirmed }}
        compact={phone}
      />
    </>
  );
}
