import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { type Actor, type RoomAccess, RoomPolicy, RoomTransactions } from '#libs/access';
import {
  ApiError,
  type Approval,
  type ApprovalState,
  type ApprovalStep,
  type DecideReport,
  type SubmitReport,
} from '#libs/contracts';
import { MemberEntity } from '#libs/database';
import { ReportFiles } from '../pipeline/report-files.js';
import { WordMaker } from '../pipeline/word-maker.js';
import { snapshotOf } from '../saved-snapshots.js';
import { countUnconfirmed } from '../versions/confirmations.js';
import { findVersion } from '../versions/saved-version.js';
import { stateAfter } from './moves.js';
import { presentApproval } from './present-approval.js';
import { findStanding, refusalOf, type Standing } from './standing.js';
import { takeStep } from './take-step.js';

type Move = ApprovalStep['move'];

@Injectable()
export class ApprovalService {
  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
    private readonly transactions: RoomTransactions,
    private readonly wordMaker: WordMaker,
    private readonly files: ReportFiles,
  ) {}

  async get(actor: Actor, roomId: string, reportId: string): Promise<Approval> {
    const access = await this.policy.authorize(actor, roomId, 'read');
    return presentApproval(access, await findStanding(this.dataSource.manager, roomId, reportId));
  }

  submit(actor: Actor, roomId: string, reportId: string, input: SubmitReport): Promise<Approval> {
    return this.transactions.run(actor, roomId, 'edit_reports', async (transaction) => {
      const { standing, state } = await allow(transaction.manager, transaction, reportId, 'submit', input);
      const approverName = await nameOfApprover(transaction.manager, transaction, input.approver_id);
      const count = countUnconfirmed(standing.report);
      if (count === null) throw new ApiError('report_unchecked');
      if (count > 0) throw new ApiError('statements_unconfirmed', { count });
      const step = {
        move: 'submit',
        comment: commentOf(input),
        approverId: input.approver_id,
        approverName,
      } as const;
      return presentApproval(transaction, await takeStep(transaction, standing, state, step));
    });
  }

  /** Ends a submission without an approval. */
  takeBack(
    actor: Actor,
    roomId: string,
    reportId: string,
    move: 'withdraw' | 'return',
    input: DecideReport,
  ): Promise<Approval> {
    return this.transactions.run(actor, roomId, 'read', async (transaction) => {
      const { standing, state } = await allow(transaction.manager, transaction, reportId, move, input);
      const step = { move, comment: commentOf(input) };
      return presentApproval(transaction, await takeStep(transaction, standing, state, step));
    });
  }

  /** The signed file is in the store before the approval is recorded, and the room is not locked while it is made. */
  async approve(actor: Actor, roomId: string, reportId: string, input: DecideReport): Promise<Approval> {
    const { manager } = this.dataSource;
    const access = await this.policy.authorize(actor, roomId, 'read');
    const { report, steps } = (await allow(manager, access, reportId, 'approve', input)).standing;
    const submission = steps.at(-1);
    if (submission?.move !== 'submit') throw new ApiError('report_not_submitted');

    const approval = { actorName: actor.displayName, at: new Date(), storageKey: null, sha256: null };
    const saved = { ...(await findVersion(manager, report)), signOff: { submission, approval } };
    const docx = await this.wordMaker.make(saved, (await snapshotOf(manager, report)).json);
    const file = await this.files.freeze(report, docx);
    try {
      return await this.transactions.run(actor, roomId, 'read', async (transaction) => {
        const { standing, state } = await allow(transaction.manager, transaction, reportId, 'approve', input);
        // Withdrawn and submitted again meanwhile: the file names the wrong submission.
        if (standing.steps.length !== steps.length) throw new ApiError('report_not_submitted');
        const step = { move: 'approve', comment: commentOf(input), ...approval, ...file } as const;
        return presentApproval(transaction, await takeStep(transaction, standing, state, step));
      });
    } catch (error) {
      // After any other error the commit may yet have happened.
      if (error instanceof ApiError) await this.files.discard(file);
      throw error;
    }
  }
}

async function allow(
  manager: EntityManager,
  access: RoomAccess,
  reportId: string,
  move: Move,
  { version }: DecideReport,
): Promise<{ standing: Standing; state: ApprovalState }> {
  const standing = await findStanding(manager, access.room.roomId, reportId);
  const state = await stateAfter(manager, standing.report, move, version);
  const refusal = refusalOf(access, standing, move);
  if (refusal) throw refusal;
  return { standing, state };
}

async function nameOfApprover(
  manager: EntityManager,
  { actor, room }: RoomAccess,
  userId: string,
): Promise<string> {
  if (userId === actor.userId) throw new ApiError('self_approval');
  const member = await manager.findOne(MemberEntity, {
    where: { roomId: room.roomId, userId },
    relations: { user: true },
  });
  if (!member || member.user?.disabled) throw new ApiError('approver_not_member');
  return member.user?.displayName ?? userId;
}

function commentOf({ comment }: DecideReport): string | null {
  return comment?.length ? comment : null;
}
