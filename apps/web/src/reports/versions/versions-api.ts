import { queryOptions } from '@tanstack/react-query';
import type { Approval, Comparison, ReportVersion, SaveVersion, VersionSummary } from '#libs/contracts';
import { getEveryPage, http } from '../../api/http.js';
import { queryClient } from '../../api/query-client.js';
import { changeReport, reportPath, type ReportRef } from '../reports-api.js';

export type RenderedVersion = ReportVersion & { markdown: string };

export function versionsQuery(report: ReportRef) {
  return queryOptions({
    queryKey: ['reports', report.room_id, report.report_id, 'versions'],
    meta: { roomId: report.room_id },
    queryFn: () => getEveryPage<VersionSummary>(`${reportPath(report)}/versions`),
  });
}

/** What a version says never changes. */
export function versionQuery(report: ReportRef, version: number) {
  return queryOptions({
    queryKey: ['report-version', report.report_id, version],
    queryFn: () => http.get<ReportVersion>(`${reportPath(report)}/versions/${version}`),
    staleTime: 'static',
  });
}

/** A step of the approval changes the names on a version's document, and nothing else does. */
export function renderedVersionQuery(report: ReportRef, { steps }: Approval, version: number) {
  return queryOptions({
    queryKey: ['report-preview', report.report_id, version, steps.length],
    async queryFn(): Promise<RenderedVersion> {
      const [saved, markdown] = await Promise.all([
        queryClient.query(versionQuery(report, version)),
        http.getText(`${reportPath(report)}/markdown?version=${version}`),
      ]);
      return { ...saved, markdown };
    },
    staleTime: 'static',
  });
}

export function comparisonQuery(report: ReportRef, from: number, to: number) {
  return queryOptions({
    queryKey: ['report-comparison', report.report_id, from, to],
    queryFn: () => http.get<Comparison>(`${reportPath(report)}/comparison`, { from, to }),
    meta: { catchesUp: false },
  });
}

export function saveVersion(report: ReportRef, edit: SaveVersion): Promise<ReportVersion> {
  return changeReport(report, 'versions', edit);
}

export function restoreVersion(
  report: ReportRef,
  version: number,
  base_version: number,
): Promise<ReportVersion> {
  return changeReport(report, `versions/${version}/restore`, { base_version });
}
