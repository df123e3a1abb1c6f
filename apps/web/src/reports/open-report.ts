import { useQuery } from '@tanstack/react-query';
import type { Approval, Report } from '#libs/contracts';
import { useServerEvent } from '../api/socket.js';
import { useJoinedRoom } from '../room/use-joined-room.js';
import { approvalQuery } from './approval/approval-api.js';
import { refreshReports, reportQuery } from './reports-api.js';

/** What each of a report's pages starts from. Its state and its newest version are read from `approval` alone. */
export interface OpenReport {
  report: Report;
  approval: Approval;
}

interface OpenReportQuery {
  data: OpenReport | undefined;
  error: Error | null;
  refetch: () => void;
}

/** Loads a report, and keeps it current as others edit it, submit it or answer. */
export function useOpenReport(roomId: string, reportId: string): OpenReportQuery {
  const report = useQuery(reportQuery(roomId, reportId));
  const approval = useQuery(approvalQuery({ room_id: roomId, report_id: reportId }));
  const refetch = (): void => refreshReports(roomId);

  useJoinedRoom(roomId);
  useServerEvent('report_changed', refetch, roomId);
  // A new role opens or closes moves.
  useServerEvent('member_changed', refetch, roomId);

  return {
    data: report.data && approval.data && { report: report.data, approval: approval.data },
    error: report.error ?? approval.error,
    refetch,
  };
}
