import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import type {
  Approval,
  ApprovalStep,
  DecideReport,
  Outdated,
  Page,
  SubmitReport,
  WaitingReport,
} from '#libs/contracts';
import { http } from '../../api/http.js';
import { byCursor, itemsOf, refresh } from '../../api/query-client.js';
import { changeReport, reportPath, type ReportRef } from '../reports-api.js';

export function approvalQuery(report: ReportRef) {
  return queryOptions({
    queryKey: ['reports', report.room_id, report.report_id, 'approval'],
    meta: { roomId: report.room_id },
    queryFn: () => http.get<Approval>(`${reportPath(report)}/approval`),
  });
}

export function outdatedQuery(report: ReportRef) {
  return queryOptions({
    queryKey: ['outdated', report.report_id],
    queryFn: () => http.get<Outdated>(`${reportPath(report)}/outdated`),
    gcTime: 0,
  });
}

export const waitingReportsQuery = infiniteQueryOptions({
  ...byCursor,
  queryKey: ['waiting-reports'],
  queryFn: ({ pageParam }) => http.get<Page<WaitingReport>>('/approvals', { cursor: pageParam }),
  select: itemsOf,
  staleTime: 0,
});

export async function takeStep(
  report: ReportRef,
  move: ApprovalStep['move'],
  step: DecideReport | SubmitReport,
): Promise<void> {
  await changeReport(report, move, step);
  refresh(waitingReportsQuery);
}
