import { refresh } from '../../api/query-client.js';
import { useServerEvent } from '../../api/socket.js';
import { paths } from '../../paths.js';
import { useSession } from '../../session/session.js';
import { showNews } from '../../ui/toasts.js';
import { refreshReports } from '../reports-api.js';
import { waitingReportsQuery } from './approval-api.js';
import { describeStep } from './describe-step.js';

/** Says, wherever in the app the user is, that a report has come to them or has been answered. */
export function useApprovalNews(): void {
  const { user } = useSession();

  useServerEvent('approval_moved', ({ room_id, report_id, report_title, step }) => {
    refresh(waitingReportsQuery);
    refreshReports(room_id);
    showNews({
      title: describeStep(step),
      description: report_title,
      href: paths.report(room_id, report_id),
    });
  });

  useServerEvent('member_changed', ({ user_id }) => {
    if (user_id === user.user_id) refresh(waitingReportsQuery);
  });
}
