import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { paths } from '../../paths.js';
import { t } from '../../preferences/language.js';
import { Notice } from '../../ui/notice.js';
import type { OpenReport } from '../open-report.js';
import { useEditing } from './editing.js';
import styles from './editor.module.css';
import { showFirstClash } from './section.js';

/** What has happened to the report meanwhile. It stands outside what scrolls, so it is seen at once. */
export function EditorNotices({ report, approval, clashing }: OpenReport & { clashing: boolean }): ReactNode {
  const { saved, draft } = useEditing();
  const { version, author_name } = saved;

  return (
    <div className={styles.notices}>
      {version > draft.since && (
        <Notice tone={clashing ? 'warning' : 'info'}>
          {t(`${author_name} 已存了第 ${version} 版。`, `${author_name} has saved version ${version}. `)}
          {clashing ? (
            <button type="button" className={styles.link} onClick={showFirstClash}>
              {t('你們改了同一處，請選擇要保留的內容', 'You both changed the same part: choose what to keep')}
            </button>
          ) : (
            <>
              {t('已帶入其修改，您的修改也都還在。', 'Those changes are now shown, and yours are kept. ')}
              <Link href={paths.reportComparison(report.room_id, report.report_id, draft.since, version)}>
                {t('查看差異', 'See what changed')}
              </Link>
            </>
          )}
        </Notice>
      )}
      <Standing approval={approval} />
    </div>
  );
}

function Standing({ approval: { state, moves, steps, revision } }: Pick<OpenReport, 'approval'>): ReactNode {
  if (!moves.includes('edit')) {
    return (
      <Notice tone="warning">
        {state === 'submitted'
          ? t(
              '報告正在審核中，撤回或退回後才能儲存。您的修改會保留。',
              'The report is waiting for approval. Your edits are kept, and can be saved once it is withdrawn or returned.',
            )
          : t('您沒有編輯這份報告的權限。', 'You may not edit this report.')}
      </Notice>
    );
  }
  if (state === 'approved') {
    return (
      <Notice tone="info">
        {t(
          `儲存後會成為版次 ${revision + 1} 的草稿，需重新送審。已核准的檔案不會改變。`,
          `Saving starts revision ${revision + 1}, which needs its own approval. The approved file stays as it is.`,
        )}
      </Notice>
    );
  }
  const last = steps.at(-1);
  if (last?.move !== 'return') return null;
  return (
    <Notice tone="warning">
      {t(`${last.by_name} 退回：`, `Returned by ${last.by_name}: `)}
      {last.comment}
    </Notice>
  );
}
