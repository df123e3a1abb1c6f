import type { EntityManager } from 'typeorm';
import { can, type RoomAccess } from '#libs/access';
import { ApiError, type ApprovalMove } from '#libs/contracts';
import { ApprovalStepEntity, type ReportEntity } from '#libs/database';
import { findCompleted } from '../report-queries.js';

/** Where a report stands on the way to its approval. */
export interface Standing {
  report: ReportEntity;
  /** Oldest first. While the report is submitted, the last is that submission. */
  steps: ApprovalStepEntity[];
}

export async function findStanding(
  manager: EntityManager,
  roomId: string,
  reportId: string,
): Promise<Standing> {
  const report = await findCompleted(manager, roomId, reportId);
  const steps = await manager.find(ApprovalStepEntity, { where: { reportId }, order: { step: 'ASC' } });
  return { report, steps };
}

/** Why this person may not make a move that the report's state allows. An administrator signs for nobody. */
export function refusalOf(access: RoomAccess, { steps }: Standing, move: ApprovalMove): ApiError | undefined {
  const { userId } = access.actor;
  const submission = steps.at(-1);
  switch (move) {
    case 'edit':
    case 'submit':
      return can(access, 'edit_reports') ? undefined : new ApiError('role_forbidden');
    case 'withdraw':
      return userId === submission?.actorId || can(access, 'change_status')
        ? undefined
        : new ApiError('not_submitter');
    case 'approve':
    case 'return':
      if (userId === submission?.approverId) return undefined;
      return move === 'approve' && userId === submission?.actorId
        ? new ApiError('self_approval')
        : new ApiError('not_approver', { approver: submission?.approverName ?? '' });
  }
}
