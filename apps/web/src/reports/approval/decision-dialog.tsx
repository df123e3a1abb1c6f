import type { ReactNode } from 'react';
import { APPROVAL_COMMENT_LENGTH } from '#libs/contracts';
import { t } from '../../preferences/language.js';
import { FormDialog } from '../../ui/dialog.js';
import { TextAreaField } from '../../ui/fields.js';
import type { ReportRef } from '../reports-api.js';
import { takeStep } from './approval-api.js';
import { OutdatedNotice } from './outdated-notice.js';

interface DecisionProps {
  report: ReportRef;
  move: 'withdraw' | 'return' | 'approve';
  version: number;
  onClose: () => void;
}

/** Ends a submission, in any of the three ways. */
export function DecisionDialog({ report, move, version, onClose }: DecisionProps): ReactNode {
  const { title, outcome, button } = {
    withdraw: {
      title: t(`撤回第 ${version} 版`, `Withdraw version ${version}`),
      outcome: t(
        '報告會回到草稿，可以再修改、再送審。',
        'The report is a draft again, to be edited and submitted anew.',
      ),
      button: t('確認撤回', 'Withdraw'),
    },
    return: {
      title: t(`退回第 ${version} 版`, `Return version ${version}`),
      outcome: t(
        '送審人會收到您的意見，修改後再送審。',
        'Whoever submitted it gets your comment, and can submit again.',
      ),
      button: t('確認退回', 'Return'),
    },
    approve: {
      title: t(`核准第 ${version} 版`, `Approve version ${version}`),
      outcome: t(
        '文件會記上您的姓名與時間，之後不再變動。核准無法取消；日後的修改會成為新的版次。',
        'The document gets your name and the time, and never changes again. This cannot be undone; a later edit starts a new revision.',
      ),
      button: t('確認核准', 'Approve'),
    },
  }[move];

  return (
    <FormDialog
      title={title}
      submitLabel={button}
      onSubmit={({ comment }) => takeStep(report, move, { version, comment })}
      onClose={onClose}
    >
      {move === 'approve' && (
        <OutdatedNotice report={report}>
          {t('如需更新，請退回。', 'Return it to have them brought in.')}
        </OutdatedNotice>
      )}
      <p>{outcome}</p>
      <TextAreaField
        label={
          move === 'return' ? t('退回原因', 'What needs changing') : t('備註（選填）', 'Comment (optional)')
        }
        name="comment"
        required={move === 'return'}
        maxLength={APPROVAL_COMMENT_LENGTH}
      />
    </FormDialog>
  );
}
