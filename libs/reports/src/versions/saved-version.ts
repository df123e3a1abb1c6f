import type { EntityManager } from 'typeorm';
import { ApiError } from '#libs/contracts';
import { ApprovalStepEntity, type ReportEntity, ReportVersionEntity } from '#libs/database';
import type { OutlinedReport } from '#libs/outline';
import type { Printable } from '#libs/report-work';
import type { SnapshotJson } from '#libs/snapshot';

export interface SavedVersion {
  report: ReportEntity;
  row: ReportVersionEntity;
  /** Set once it is approved. */
  signOff: SignOff | null;
}

type Signed = Pick<ApprovalStepEntity, 'actorName' | 'at'>;

export interface SignOff {
  submission: Signed;
  approval: Signed & Pick<ApprovalStepEntity, 'storageKey' | 'sha256'>;
}

export async function findVersion(
  manager: EntityManager,
  report: ReportEntity,
  version = report.version,
): Promise<SavedVersion> {
  const { reportId } = report;
  const row = await manager.findOneBy(ReportVersionEntity, { reportId, version });
  if (!row) throw new ApiError('version_not_found');
  const [approval, submission] = await manager.find(ApprovalStepEntity, {
    where: { reportId, version },
    order: { step: 'DESC' },
    take: 2,
  });
  return {
    report,
    row,
    signOff: approval?.move === 'approve' && submission ? { submission, approval } : null,
  };
}

export function printableOf(saved: SavedVersion, snapshot: SnapshotJson): Printable {
  const { version, createdAt } = saved.row;
  return { snapshot, takenAt: version === 1 ? undefined : createdAt.toISOString(), report: toOutline(saved) };
}

/** What the writer wrote, under the name of whoever asked for it. */
export function firstVersion(
  { reportId, generatedBy, generatedAt }: ReportEntity,
  authorName: string,
  { content, checks, omittedPins, hindsight = null }: OutlinedReport,
): ReportVersionEntity {
  return {
    reportId,
    version: 1,
    revision: 1,
    authorId: generatedBy,
    authorName,
    createdAt: generatedAt,
    restoredFrom: null,
    content,
    checks,
    confirmations: [],
    omittedPins,
    photos: null,
    hindsight,
  };
}

export function toOutline({ report, row, signOff }: SavedVersion): OutlinedReport {
  const { writer, language, coverage, template } = report;
  const { content, checks, omittedPins, version, revision, photos, confirmations, hindsight } = row;
  const signature = ({ actorName, at }: Signed): { name: string; at: string } => ({
    name: actorName,
    at: at.toISOString(),
  });
  const prepared = signature(signOff?.submission ?? { actorName: row.authorName, at: row.createdAt });
  const approved = signOff && signature(signOff.approval);
  return {
    writer,
    language,
    coverage,
    template,
    content,
    checks,
    omittedPins,
    hindsight,
    edition: { version, revision, photos, confirmations, prepared, approved },
  };
}
