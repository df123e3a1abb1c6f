import type { EntityManager } from 'typeorm';
import type { ReportContent } from '#libs/contracts';
import { ReportEntity, ReportVersionEntity } from '#libs/database';
import { unconfirmedPaths } from './confirmations.js';

/** The version that speaks for a room. */
export interface ReportOfRecord {
  reportId: string;
  version: number;
  approved: boolean;
  content: ReportContent;
  /** The paths of its statements that are still marked 待確認. */
  doubted: string[];
}

/** The newest approved version, also while its next revision is a draft; or else the newest draft. */
export async function findReportOfRecord(
  manager: EntityManager,
  roomId: string,
): Promise<ReportOfRecord | undefined> {
  const { entities, raw } = await manager
    .createQueryBuilder(ReportVersionEntity, 'saved')
    .innerJoin(ReportEntity, 'report', 'report.reportId = saved.reportId')
    .addSelect('report.approved_version IS NOT NULL', 'approved')
    .where('report.roomId = :roomId', { roomId })
    .andWhere('saved.version = coalesce(report.approved_version, report.version)')
    .orderBy('approved', 'DESC')
    .addOrderBy('saved.createdAt', 'DESC')
    .limit(1)
    .getRawAndEntities<{ approved: boolean }>();
  const [row] = entities;
  if (!row) return undefined;
  const { reportId, version, content } = row;
  return {
    reportId,
    version,
    content,
    approved: raw[0]?.approved === true,
    doubted: unconfirmedPaths(row) ?? [],
  };
}
