import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import { ApiError } from '#libs/contracts';
import { isUuid, ReportEntity } from '#libs/database';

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
