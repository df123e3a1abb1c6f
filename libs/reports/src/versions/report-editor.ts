import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type Actor, RoomPolicy, type RoomTransaction, RoomTransactions } from '#libs/access';
import { ApiError, type ReportVersion, type RestoreVersion, type SaveVersion } from '#libs/contracts';
import { ReportEntity, ReportVersionEntity } from '#libs/database';
import { reportTitle } from '#libs/outline';
import { ReportWork } from '#libs/report-work';
import type { SnapshotJson } from '#libs/snapshot';
import { ReportFailure } from '#libs/writing';
import { stateAfter } from '../approval/moves.js';
import { type Collected, Collector } from '../pipeline/collector.js';
import { presentSummary } from '../present-report.js';
import { findCompleted } from '../report-queries.js';
import { messagesCitedBy, snapshotOf } from '../saved-snapshots.js';
import { findTemplate } from '../templates/find-template.js';
import { assertEditable } from './assert-editable.js';
import { confirmationsOf } from './confirmations.js';
import { presentVersion } from './present-version.js';
import { findVersion, toOutline } from './saved-version.js';

/** Makes each new version. The slow part, collecting and checking, is done before the room is locked. */
@Injectable()
export class ReportEditor {
  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
    private readonly transactions: RoomTransactions,
    private readonly collector: Collector,
    private readonly work: ReportWork,
  ) {}

  save(actor: Actor, roomId: string, reportId: string, input: SaveVersion): Promise<ReportVersion> {
    return this.addVersion(actor, roomId, reportId, input, null);
  }

  restore(
    actor: Actor,
    roomId: string,
    reportId: string,
    version: number,
    input: RestoreVersion,
  ): Promise<ReportVersion> {
    return this.addVersion(actor, roomId, reportId, input, version);
  }

  private async addVersion(
    actor: Actor,
    roomId: string,
    reportId: string,
    input: SaveVersion,
    restoredFrom: number | null,
  ): Promise<ReportVersion> {
    const { manager } = this.dataSource;
    await this.policy.authorize(actor, roomId, 'edit_reports');
    const report = await findCompleted(manager, roomId, reportId);
    await stateAfter(manager, report, 'edit', input.base_version);
    const newest = await findVersion(manager, report);
    const source = restoredFrom === null ? newest : await findVersion(manager, report, restoredFrom);
    assertEditable(findTemplate(report.template), source.row.content, input.content ?? {});

    const earlier = await snapshotOf(manager, newest.row);
    const now = await this.collect(report.roomId, earlier.requestedBy);
    const { photos, isSameRoom, ...checked } = await this.work.run('edit', {
      before: source.row,
      changes: input,
      earlier: earlier.json,
      now: now.json,
    });
    const confirmer = { by: actor.userId, by_name: actor.displayName, at: now.takenAt.toISOString() };
    const confirmations = confirmationsOf(checked, source.row, { ...confirmer, paths: input.confirm ?? [] });

    const row = await this.transactions.run(actor, roomId, 'edit_reports', async (transaction) => {
      const current = await findCompleted(transaction.manager, roomId, reportId);
      const next: ReportVersionEntity = {
        ...checked,
        reportId: report.reportId,
        version: input.base_version + 1,
        revision: newest.row.revision + (current.approvalState === 'approved' ? 1 : 0),
        authorId: actor.userId,
        authorName: actor.displayName,
        createdAt: now.takenAt,
        restoredFrom,
        confirmations,
        photos,
      };
      await store(transaction, current, next, {
        roomTitle: now.roomTitle,
        json: isSameRoom ? null : now.json,
      });
      return next;
    });
    const saved = { report, row, signOff: null };
    return presentVersion(saved, await messagesCitedBy(manager, row, toOutline(saved)));
  }

  /** The room as it is now, so that a version can cite later messages and show today's actions and LOT decisions. */
  private async collect(roomId: string, requestedBy: string): Promise<Collected> {
    try {
      return await this.collector.collect(roomId, requestedBy);
    } catch (error) {
      throw error instanceof ReportFailure ? new ApiError('no_messages') : error;
    }
  }
}

async function store(
  { manager, announce, audit }: RoomTransaction,
  report: ReportEntity,
  row: ReportVersionEntity,
  { roomTitle, json }: { roomTitle: string; json: SnapshotJson | null },
): Promise<void> {
  const { reportId, version, content, checks, confirmations, omittedPins } = row;
  const columns = {
    approvalState: await stateAfter(manager, report, 'edit', version - 1),
    reportTitle: reportTitle(roomTitle, report.language, report.template),
    reportJson: content,
    version,
    checks,
    confirmations,
    omittedPins,
  };
  await manager
    .createQueryBuilder()
    .insert()
    .into(ReportVersionEntity)
    .values(Object.assign({ snapshot: () => ':json' }, row))
    .setParameters({ json })
    .execute();
  await manager.update(ReportEntity, { reportId }, columns);
  await audit({ action: 'report_edited', details: { report_id: reportId, version } });
  announce('report.edited', { report: presentSummary(Object.assign(report, columns)) });
}
