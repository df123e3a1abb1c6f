import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import type {
  AcceptedReport,
  Page,
  Report,
  ReportSummary,
  ServerEvent,
  WriterHealth,
  WriterName,
} from '#libs/contracts';
import { http } from '../api/http.js';
import { byCursor, itemsOf, queryClient, refresh } from '../api/query-client.js';

/** The socket is quicker, but polling is what makes sure that the result arrives. */
const POLL_MS = 2000;

const reportPath = (roomId: string, reportId: string): string => `/rooms/${roomId}/reports/${reportId}`;

export const wordUrl = (roomId: string, reportId: string): string =>
  `/api${reportPath(roomId, reportId)}/download`;

export function isRunning({ status }: Pick<ReportSummary, 'status'>): boolean {
  return status !== 'completed' && status !== 'failed';
}

export const writerHealthQuery = queryOptions({
  queryKey: ['writer-health'],
  queryFn: () => http.get<WriterHealth>('/reports/health'),
  staleTime: 60_000,
  // Each answer costs the server a call to Dify.
  meta: { polled: false },
});

export function reportsQuery(roomId: string) {
  return infiniteQueryOptions({
    ...byCursor,
    queryKey: ['reports', roomId],
    queryFn: ({ pageParam }) =>
      http.get<Page<ReportSummary>>(`/rooms/${roomId}/reports`, { cursor: pageParam }),
    select: itemsOf,
    refetchInterval: ({ state }) => (state.data && itemsOf(state.data).some(isRunning) ? POLL_MS : false),
  });
}

export function reportQuery(roomId: string, reportId: string) {
  return queryOptions({
    queryKey: ['reports', roomId, reportId],
    queryFn: () => http.get<Report>(reportPath(roomId, reportId)),
    refetchInterval: ({ state }) => (!state.data || isRunning(state.data) ? POLL_MS : false),
  });
}

export function markdownQuery(roomId: string, reportId: string) {
  return queryOptions({
    queryKey: ['markdown', roomId, reportId],
    queryFn: () => http.getText(`${reportPath(roomId, reportId)}/markdown`),
    staleTime: 'static',
  });
}

/** The room's list, and each of its reports. */
export function refreshReports(roomId: string): void {
  refresh(reportsQuery(roomId));
}

export function noteProgress({ room_id, report_id, status, stage }: ServerEvent<'report_progress'>): void {
  // How a report ended comes with details that the event lacks.
  if (isRunning({ status })) {
    queryClient.setQueryData(reportQuery(room_id, report_id).queryKey, (report) =>
      report && isRunning(report) ? { ...report, status, stage } : report,
    );
  }
  refreshReports(room_id);
}

export async function generateReport(roomId: string, writer?: WriterName): Promise<AcceptedReport> {
  const accepted = await http.post<AcceptedReport>(`/rooms/${roomId}/reports/generate`, { writer });
  refreshReports(roomId);
  return accepted;
}
