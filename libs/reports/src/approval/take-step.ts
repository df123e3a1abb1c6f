import type { RoomTransaction } from '#libs/access';
import type { ApprovalState, ApprovalStep, AuditEvent } from '#libs/contracts';
import { ApprovalStepEntity, MemberEntity, ReportEntity } from '#libs/database';
import { notifyWebhooks } from '#libs/webhooks';
import { presentSummary } from '../present-report.js';
import { presentStep } from './present-approval.js';
import type { Standing } from './standing.js';

export type NewStep = Pick<ApprovalStepEntity, 'move'> & Partial<ApprovalStepEntity>;

const AUDITED_AS = {
  submit: 'report_submitted',
  withdraw: 'report_withdrawn',
  return: 'report_returned',
  approve: 'report_approved',
} as const satisfies Record<ApprovalStep['move'], AuditEvent['action']>;

/** Records a move that has been allowed, and tells the other party. */
export async function takeStep(
  { manager, actor, announce, audit }: RoomTransaction,
  { report, steps }: Standing,
  approvalState: ApprovalState,
  details: NewStep,
): Promise<Standing> {
  const { reportId, version } = report;
  const step: ApprovalStepEntity = {
    reportId,
    version,
    step: steps.length + 1,
    actorId: actor.userId,
    actorName: actor.displayName,
    at: new Date(),
    comment: null,
    approverId: null,
    approverName: null,
    storageKey: null,
    sha256: null,
    ...details,
  };
  const { move, sha256 } = step;
  const submission = move === 'submit' ? step : steps.at(-1);
  const concerns =
    (move === 'submit' || move === 'withdraw' ? submission?.approverId : submission?.actorId) ?? null;
  const columns = {
    approvalState,
    waitingFor: move === 'submit' || move === 'return' ? concerns : null,
    ...(sha256 && { approvedVersion: version, approvedSha256: sha256 }),
  };
  await manager.insert(ApprovalStepEntity, step);
  await manager.update(ReportEntity, { reportId }, columns);
  Object.assign(report, columns);

  const audited = { report_id: reportId, version };
  await audit(
    move === 'approve'
      ? { action: AUDITED_AS[move], details: { ...audited, sha256: sha256 ?? '' } }
      : { action: AUDITED_AS[move], details: audited },
    concerns ?? undefined,
  );
  if (move === 'approve') {
    await notifyWebhooks(manager, { type: 'report.approved', data: { report: presentSummary(report) } });
  }
  // Someone who has left the room hears no more of it.
  const isMember =
    concerns !== null && (await manager.existsBy(MemberEntity, { roomId: report.roomId, userId: concerns }));
  announce('report.approval_moved', {
    report: presentSummary(report),
    step: presentStep(step),
    concerns: isMember ? concerns : null,
  });
  return { report, steps: [...steps, step] };
}
