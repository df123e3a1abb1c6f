import type { RoomAccess } from '#libs/access';
import { type Approval, APPROVAL_TRANSITIONS, approvalMoveSchema, type ApprovalStep } from '#libs/contracts';
import type { ApprovalStepEntity } from '#libs/database';
import { refusalOf, type Standing } from './standing.js';

export function presentStep(step: ApprovalStepEntity): ApprovalStep {
  return {
    move: step.move,
    version: step.version,
    by: step.actorId,
    by_name: step.actorName,
    at: step.at.toISOString(),
    comment: step.comment,
    approver_id: step.approverId,
    approver_name: step.approverName,
    sha256: step.sha256,
  };
}

export function presentApproval(access: RoomAccess, standing: Standing): Approval {
  const { approvalState: state, version } = standing.report;
  const approvedBefore = standing.steps.filter((step) => step.move === 'approve' && step.version < version);
  return {
    state,
    version,
    revision: approvedBefore.length + 1,
    steps: standing.steps.map(presentStep),
    moves: approvalMoveSchema.options.filter(
      (move) => move in APPROVAL_TRANSITIONS[state] && !refusalOf(access, standing, move),
    ),
  };
}
