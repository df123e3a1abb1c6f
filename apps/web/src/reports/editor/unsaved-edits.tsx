import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { paths } from '../../paths.js';
import { t } from '../../preferences/language.js';
import { Notice } from '../../ui/notice.js';
import type { ReportRef } from '../reports-api.js';
import { useKeptDraft } from './kept-draft.js';

/** Keeps anyone from submitting a report in the belief that it has what they typed. */
export function UnsavedEdits({ report: { room_id, report_id } }: { report: ReportRef }): ReactNode {
  if (!useKeptDraft(report_id).draft) return null;
  return (
    <Notice tone="warning">
      {t('您有尚未儲存的修改，不在此版本中。', 'You have unsaved edits, which this version lacks. ')}
      <Link href={paths.reportEditor(room_id, report_id)}>{t('繼續編輯', 'Go on editing')}</Link>
    </Notice>
  );
}
