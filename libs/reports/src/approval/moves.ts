import type { EntityManager } from 'typeorm';
import {
  ApiError,
  APPROVAL_TRANSITIONS,
  type ApprovalMove,
  type ApprovalState,
  type ErrorCode,
} from '#libs/contracts';
import { type ReportEntity, ReportVersionEntity } from '#libs/database';

const REFUSED_IN: Record<ApprovalState, ErrorCode> = {
  draft: 'report_not_submitted',
  returned: 'report_not_submitted',
  submitted: 'report_submitted',
  approved: 'report_approved',
};

/** Every move names the version that its maker has read, so that nobody overwrites or signs what they have not seen. */
export async function stateAfter(
  manager: EntityManager,
  { reportId, version, approvalState }: ReportEntity,
  move: ApprovalMove,
  versionRead: number,
): Promise<ApprovalState> {
  if (versionRead > version) throw new ApiError('version_not_found');
  if (versionRead < version) {
    const { authorName } = await manager.findOneByOrFail(ReportVersionEntity, { reportId, version });
    throw new ApiError('version_conflict', { version, author: authorName });
  }
  const next = APPROVAL_TRANSITIONS[approvalState][move];
  if (!next) throw new ApiError(REFUSED_IN[approvalState]);
  return next;
}
