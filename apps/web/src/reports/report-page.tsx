import { useQuery } from '@tanstack/react-query';
import { Copy, Download } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { rememberScroll } from '../navigation/remember-scroll.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { Button, LinkButton } from '../ui/button.js';
import { copyText } from '../ui/clipboard.js';
import { usePhoneWidth } from '../ui/devices.js';
import { PageHeader } from '../ui/page-header.js';
import { Loaded } from '../ui/states.js';
import { ReportMarkdown } from './report-markdown.js';
import styles from './report-page.module.css';
import { markdownQuery, wordUrl } from './reports-api.js';

export default function ReportPage({ roomId, reportId }: { roomId: string; reportId: string }): ReactNode {
  const query = useQuery(markdownQuery(roomId, reportId));
  const phone = usePhoneWidth();
  const keepPlace = useCallback((desk: HTMLDivElement) => rememberScroll(reportId, desk), [reportId]);
  const markdown = query.data;
  const actions = markdown !== undefined && (
    <>
      <Button icon={Copy} onClick={() => copyText(markdown, t('已複製 Markdown', 'Markdown copied'))}>
        {t('複製 Markdown', 'Copy Markdown')}
      </Button>
      <LinkButton variant="primary" icon={Download} href={wordUrl(roomId, reportId)} download>
        {t('下載 Word', 'Download Word')}
      </LinkButton>
    </>
  );

  return (
    <>
      <PageHeader title={t('報告預覽', 'Report preview')} backTo={paths.room(roomId)}>
        {!phone && actions}
      </PageHeader>
      <Loaded query={query}>
        {(text) => (
          <div
            ref={keepPlace}
            className={styles.desk}
            role="region"
            aria-label={t('報告內容', 'The report')}
            tabIndex={0}
          >
            <article className={styles.sheet} lang="zh-TW">
              <ReportMarkdown roomId={roomId} markdown={text} />
            </article>
          </div>
        )}
      </Loaded>
      {phone && actions && <div className={styles.actions}>{actions}</div>}
    </>
  );
}
