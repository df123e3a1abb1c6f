import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import { ApiError } from '#libs/contracts';
import { isUuid, ReportEntity } from '#libs/database';
import type { Snapshot } from '#libs/snapshot';

/** The condition of the index that allows one running report for each request. */
export const IS_RUNNING = "status NOT IN ('completed', 'failed')";

export function reportsWithRequester(manager: EntityManager): SelectQueryBuilder<ReportEntity> {
  return manager
    .createQueryBuilder(ReportEntity, 'report')
    .innerJoin('report.requester', 'requester')
    .addSelect(['requester.userId', 'requester.displayName']);
}

export async function findReport(
  manager: EntityManager,
  roomId: string,
  reportId: string,
): Promise<ReportEntity> {
  const report =
    isUuid(reportId) && (await reportsWithRequester(manager).where({ roomId, reportId }).getOne());
  if (!report) throw new ApiError('report_not_found');
  return report;
}

export async function findCompleted(
  manager: EntityManager,
  roomId: string,
  reportId: string,
): Promise<ReportEntity> {
  const report = await findReport(manager, roomId, reportId);
  if (report.status !== 'completed') throw new ApiError('report_not_ready');
  return report;
}

/** The room as that version saw it. Null until the collect stage has run. */
export async function savedSnapshot(
  manager: EntityManager,
  { reportId, version }: Pick<ReportEntity, 'reportId' | 'version'>,
): Promise<Snapshot | null> {
  const [{ snapshot }] = await manager.query<[{ snapshot: Snapshot | null }]>(
    `SELECT coalesce((
       SELECT snapshot FROM report_versions WHERE report_id = $1 AND version <= $2 AND snapshot IS NOT NULL
       ORDER BY version DESC LIMIT 1
     ), snapshot) AS snapshot FROM generated_reports WHERE report_id = $1`,
    [reportId, version],
  );
  return snapshot;
}
