import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { APPROVAL_COMMENT_LENGTH, type VersionSummary } from '#libs/contracts';
import { membersQuery } from '../../members/members-api.js';
import { paths } from '../../paths.js';
import { t } from '../../preferences/language.js';
import { useSession } from '../../session/session.js';
import { LinkButton } from '../../ui/button.js';
import { Dialog, DialogActions, FormDialog } from '../../ui/dialog.js';
import { SelectField, TextAreaField } from '../../ui/fields.js';
import { Notice } from '../../ui/notice.js';
import { Loaded } from '../../ui/states.js';
import { UnsavedEdits } from '../editor/unsaved-edits.js';
import type { OpenReport } from '../open-report.js';
import { countToConfirm, TO_CONFIRM } from '../unconfirmed.js';
import { takeStep } from './approval-api.js';
import { OutdatedNotice } from './outdated-notice.js';

interface SubmitProps extends OpenReport {
  read: VersionSummary;
  onClose: () => void;
}

export function SubmitDialog({
  report,
  approval,
  read: { version, unconfirmed },
  onClose,
}: SubmitProps): ReactNode {
  const title = t(`送審第 ${version} 版`, `Submit version ${version}`);
  if (unconfirmed) {
    return (
      <Dialog title={title} onClose={onClose}>
        <Notice tone="warning">
          {t(
            `還有 ${countToConfirm(unconfirmed)}。請先逐項更正或確認，才能送審。`,
            `It still has ${countToConfirm(unconfirmed)}. Correct or confirm each before you submit.`,
          )}
        </Notice>
        <DialogActions>
          <Link href={paths.reportEditor(report.room_id, report.report_id) + TO_CONFIRM} asChild>
            <LinkButton variant="primary">{t('前往處理', 'Go through them')}</LinkButton>
          </Link>
        </DialogActions>
      </Dialog>
    );
  }
  return (
    <FormDialog
      title={title}
      submitLabel={t('確認送審', 'Submit')}
      onSubmit={({ approver_id = '', comment }) =>
        takeStep(report, 'submit', { version, approver_id, comment })
      }
      onClose={onClose}
    >
      <UnsavedEdits report={report} />
      <OutdatedNotice report={report}>
        <Link href={paths.reportEditor(report.room_id, report.report_id)}>
          {t('編輯並儲存以帶入', 'Edit and save to bring them in')}
        </Link>
      </OutdatedNotice>
      <ApproverField report={report} approval={approval} />
      <TextAreaField
        label={t('備註（選填）', 'Comment (optional)')}
        name="comment"
        maxLength={APPROVAL_COMMENT_LENGTH}
      />
    </FormDialog>
  );
}

/** Any other member. Whoever was asked last time is offered again. */
function ApproverField({ report, approval }: OpenReport): ReactNode {
  const { user } = useSession();
  const query = useQuery({ ...membersQuery(report.room_id), staleTime: 0 });
  const askedBefore = approval.steps.findLast(({ move }) => move === 'submit')?.approver_id;

  return (
    <Loaded query={query}>
      {(members) => {
        const others = members
          .filter(({ user_id }) => user_id !== user.user_id)
          .map(
            ({ user_id, display_name, job_title }) =>
              [user_id, [display_name, job_title].filter(Boolean).join(' · ')] as const,
          );
        return (
          <SelectField
            label={t('核准人', 'Approver')}
            hint={
              others.length > 0
                ? t('審核期間報告無法修改。', 'The report cannot be edited while it waits.')
                : t(
                    '不能核准自己的報告。請先邀請核准人加入此事件。',
                    'Nobody approves their own report. Invite the approver to this incident first.',
                  )
            }
            name="approver_id"
            required
            defaultValue={others.find(([userId]) => userId === askedBefore)?.[0] ?? ''}
            options={{ '': t('請選擇', 'Choose…'), ...Object.fromEntries(others) }}
          />
        );
      }}
    </Loaded>
  );
}
