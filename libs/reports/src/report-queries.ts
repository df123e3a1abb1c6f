import type { EntityManager, SelectQueryBuilder } from 'typeorm';
import { ReportEntity } from '#libs/database';
import type { Snapshot } from './collect/snapshot.js';

/** The condition of the index that allows one running report for each request. */
export const IS_RUNNING = "status NOT IN ('completed', 'failed')";

export function reportsWithRequester(manager: EntityManager): SelectQueryBuilder<ReportEntity> {
  return manager
    .createQueryBuilder(ReportEntity, 'report')
    .innerJoin('report.requester', 'requester')
    .addSelect(['requester.userId', 'requester.displayName']);
}

/** Null until the collect stage has run. */
export async function savedSnapshot(manager: EntityManager, reportId: string): Promise<Snapshot | null> {
  const [{ snapshot }] = await manager.query<[{ snapshot: Snapshot | null }]>(
    'SELECT snapshot FROM generated_reports WHERE report_id = $1',
    [reportId],
  );
  return snapshot;
}
