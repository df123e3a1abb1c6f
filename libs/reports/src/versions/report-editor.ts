import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { type Actor, RoomPolicy, type RoomTransaction, RoomTransactions } from '#libs/access';
import {
  ApiError,
  type Outdated,
  type ReportVersion,
  type RestoreVersion,
  type SaveVersion,
} from '#libs/contracts';
import { ReportEntity, ReportVersionEntity } from '#libs/database';
import { reportTitle } from '#libs/outline';
import type { Snapshot } from '#libs/snapshot';
import { ReportFailure, workOnRoom } from '#libs/writing';
import { stateAfter } from '../approval/moves.js';
import { Collector } from '../collect/collector.js';
import { presentSummary } from '../present-report.js';
import { findCompleted } from '../report-queries.js';
import { findTemplate } from '../templates/find-template.js';
import { assertEditable, chosenPhotos, editedContent } from './apply-edit.js';
import { confirmationsOf } from './confirmations.js';
import { outdatedRecords } from './outdated-records.js';
import { presentVersion } from './present-version.js';
import { findVersion, snapshotOf } from './saved-version.js';

/** Makes each new version. The slow part, collecting and checking, is done before the room is locked. */
@Injectable()
export class ReportEditor {
  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
    private readonly transactions: RoomTransactions,
    private readonly collector: Collector,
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

  async outdated(actor: Actor, roomId: string, reportId: string): Promise<Outdated> {
    const { manager } = this.dataSource;
    await this.policy.authorize(actor, roomId, 'read');
    const seen = await snapshotOf(
      manager,
      await findVersion(manager, await findCompleted(manager, roomId, reportId)),
    );
    return { records: outdatedRecords(seen, await this.collect(roomId, seen)) };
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

    const earlier = await snapshotOf(manager, newest);
    const snapshot = await this.collect(report.roomId, earlier);
    const row = await edit(actor, source.row, input, snapshot);
    const isSameRoom = isDeepStrictEqual({ ...earlier, taken_at: snapshot.taken_at }, snapshot);

    const saved = await this.transactions.run(actor, roomId, 'edit_reports', async (transaction) => {
      const current = await findCompleted(transaction.manager, roomId, reportId);
      const revision = newest.row.revision + (current.approvalState === 'approved' ? 1 : 0);
      const next = { ...row, version: input.base_version + 1, revision, restoredFrom };
      await store(
        transaction,
        current,
        { ...next, snapshot: isSameRoom ? null : snapshot },
        snapshot.room.title,
      );
      return next;
    });
    return presentVersion({ report, row: saved, signOff: null }, snapshot);
  }

  /** The room as it is now, so that a version can cite later messages and show today's actions and LOT decisions. */
  private async collect(roomId: string, earlier: Snapshot): Promise<Snapshot> {
    try {
      return await this.collector.collect({ roomId, requester: { displayName: earlier.requested_by } });
    } catch (error) {
      throw error instanceof ReportFailure ? new ApiError('no_messages') : error;
    }
  }
}

async function edit(
  actor: Actor,
  source: ReportVersionEntity,
  input: SaveVersion,
  snapshot: Snapshot,
): Promise<Omit<ReportVersionEntity, 'version' | 'revision' | 'restoredFrom'>> {
  const photos = chosenPhotos(
    source.photos,
    input.photos === undefined ? source.photos : input.photos,
    snapshot,
  );
  const checked = await workOnRoom(
    'checkEdit',
    snapshot,
    editedContent(source.content, input.content ?? {}, snapshot),
  );
  const confirmer = { by: actor.userId, by_name: actor.displayName, at: snapshot.taken_at };
  return {
    ...checked,
    reportId: source.reportId,
    authorId: actor.userId,
    authorName: actor.displayName,
    createdAt: new Date(snapshot.taken_at),
    confirmations: confirmationsOf(checked, source, { ...confirmer, paths: input.confirm ?? [] }),
    photos,
  };
}

async function store(
  { manager, announce, audit }: RoomTransaction,
  report: ReportEntity,
  row: ReportVersionEntity,
  roomTitle: string,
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
  await manager.insert(ReportVersionEntity, row);
  await manager.update(ReportEntity, { reportId }, columns);
  await audit({ action: 'report_edited', details: { report_id: reportId, version } });
  announce('report.edited', { report: presentSummary(Object.assign(report, columns)) });
}
