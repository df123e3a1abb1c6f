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
import { byCursor, itemsOf, queryClient, refresh } from '../api/query-client.js';
import { currentLanguage } from '../preferences/language.js';

/** What is left out is the server's choice. */
export type ReportRequest = Partial<GenerateReport>;

/** The socket is quicker, but polling is what makes sure that the result arrives. */
const POLL_MS = 2000;

const reportPath = (roomId: string, reportId: string): string => `/rooms/${roomId}/reports/${reportId}`;

export const wordUrl = (roomId: string, reportId: string): string =>
  `/api${reportPath(roomId, reportId)}/download`;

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
  meta: { polled: false },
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

/** A completed report never changes. */
export function previewQuery(roomId: string, reportId: string) {
  const path = reportPath(roomId, reportId);
  return queryOptions({
    queryKey: ['report-preview', roomId, reportId],
    async queryFn() {
      // In this order: once there is Markdown, the report is complete.
      const markdown = await http.getText(`${path}/markdown`);
      return { markdown, report: await http.get<Report>(path) };
    },
    staleTime: 'static',
  });
}

/** The room's list, and each of its reports. */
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
    const report = await http.post<Report>(`${reportPath(room_id, report_id)}/cancel`);
    queryClient.setQueryData(reportQuery(room_id, report_id).queryKey, report);
  } finally {
    // When it comes too late, there is a finished report to show.
    refreshReports(room_id);
  }
}
