import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import type {
  AcceptedReport,
  FormsInUse,
  GenerateReport,
  Page,
  Report,
  ReportSummary,
  ReportTemplate,
  ServerEvent,
  WriterHealth,
} from '#libs/contracts';
import { http } from '../api/http.js';
import { byCursor, itemsOf, queryClient, refresh, reread, retryInterval } from '../api/query-client.js';
import { isPassing } from '../api/request-error.js';
import { currentLanguage } from '../preferences/language.js';

/** What is left out is the server's choice. */
export type ReportRequest = Partial<GenerateReport>;

/** The socket is quicker, but polling is what makes sure that the result arrives. */
const POLL_MS = 2000;

/** Enough to find a report. */
export type ReportRef = Pick<ReportSummary, 'room_id' | 'report_id'>;

export const reportPath = ({ room_id, report_id }: ReportRef): string =>
  `/rooms/${room_id}/reports/${report_id}`;

export const wordUrl = (report: ReportRef, version: number): string =>
  `/api${reportPath(report)}/download?version=${version}`;

export function isRunning({ status }: Pick<ReportSummary, 'status'>): boolean {
  return status !== 'completed' && status !== 'failed';
}

export function isCancelled({ error_code }: Pick<ReportSummary, 'error_code'>): boolean {
  return error_code === 'cancelled';
}

export const writerHealthQuery = queryOptions({
  queryKey: ['writer-health'],
  queryFn: () => http.get<WriterHealth>('/reports/health'),
  staleTime: 60_000,
  // Each answer costs the server a call to Dify.
  meta: { catchesUp: false },
});

export function templatesQuery() {
  return queryOptions({
    queryKey: ['report-templates', currentLanguage()],
    queryFn: async () => (await http.get<Page<ReportTemplate>>('/reports/templates')).items,
    staleTime: 'static',
  });
}

export const formsInUseQuery = queryOptions({
  queryKey: ['forms-in-use'],
  queryFn: async () => (await http.get<FormsInUse>('/report-forms/in-use')).items,
  staleTime: 0,
});

export function reportsQuery(roomId: string) {
  return infiniteQueryOptions({
    ...byCursor,
    queryKey: ['reports', roomId],
    meta: { roomId },
    queryFn: ({ pageParam }) =>
      http.get<Page<ReportSummary>>(`/rooms/${roomId}/reports`, { cursor: pageParam }),
    select: itemsOf,
    refetchInterval: ({ state }) =>
      state.data && itemsOf(state.data).some(isRunning) ? POLL_MS : retryInterval(state),
  });
}

export function reportQuery(roomId: string, reportId: string) {
  return queryOptions({
    queryKey: ['reports', roomId, reportId],
    meta: { roomId },
    queryFn: () => http.get<Report>(reportPath({ room_id: roomId, report_id: reportId })),
    refetchInterval: ({ state: { data, error } }) =>
      (error ? isPassing(error) : data !== undefined && isRunning(data)) && POLL_MS,
  });
}

/** The room's list, and each of its reports with its approval and its list of versions. */
export function refreshReports(roomId: string): void {
  refresh(reportsQuery(roomId));
}

export function noteProgress(event: ServerEvent<'report_progress'>): void {
  const { room_id, report_id, status, stage, progress } = event;
  // How a report ended comes with details that the event lacks.
  if (isRunning({ status })) {
    queryClient.setQueryData(reportQuery(room_id, report_id).queryKey, (report) =>
      report && isRunning(report) ? { ...report, status, stage, progress } : report,
    );
  }
  refreshReports(room_id);
}

export async function generateReport(roomId: string, request: ReportRequest): Promise<AcceptedReport> {
  const accepted = await http.post<AcceptedReport>(`/rooms/${roomId}/reports/generate`, request);
  refreshReports(roomId);
  return accepted;
}

export async function cancelReport({ room_id, report_id }: ReportSummary): Promise<void> {
  try {
    const report = await http.post<Report>(`${reportPath({ room_id, report_id })}/cancel`);
    queryClient.setQueryData(reportQuery(room_id, report_id).queryKey, report);
  } finally {
    // When it comes too late, there is a finished report to show.
    refreshReports(room_id);
  }
}

/** Settles once the report has been read again. So does a refusal, which mostly means that someone came first. */
export async function changeReport<Result>(report: ReportRef, route: string, body: object): Promise<Result> {
  const changing = http.post<Result>(`${reportPath(report)}/${route}`, body);
  // With the server out of reach, reading again would only delay the news.
  const answered = await changing.then(
    () => true,
    (error: unknown) => !isPassing(error),
  );
  if (answered) await reread(reportsQuery(report.room_id));
  return changing;
}
