import { Injectable } from '@nestjs/common';
import { DataSource, LessThanOrEqual } from 'typeorm';
import { type Actor, RoomPolicy } from '#libs/access';
import {
  type Comparison,
  type ComparisonQuery,
  type Outdated,
  type Page,
  type PageQuery,
  type ReportVersion,
  versionNumberSchema,
  type VersionSummary,
} from '#libs/contracts';
import { ApprovalStepEntity, type ReportEntity, ReportVersionEntity } from '#libs/database';
import { decodeCursor, pageFrom } from '#libs/http';
import { type Printable, ReportWork } from '#libs/report-work';
import { Collector } from '../pipeline/collector.js';
import { findCompleted } from '../report-queries.js';
import { messagesCitedBy, recordsSeenBy, snapshotOf } from '../saved-snapshots.js';
import { outdatedRecords } from './outdated-records.js';
import { presentVersion, presentVersionSummary } from './present-version.js';
import { findReportOfRecord, type ReportOfRecord } from './report-of-record.js';
import { findVersion, type SavedVersion, toOutline } from './saved-version.js';

/** Reads a completed report's versions. */
@Injectable()
export class ReportVersions {
  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
    private readonly collector: Collector,
    private readonly work: ReportWork,
  ) {}

  async list(
    actor: Actor,
    roomId: string,
    id: string,
    { limit, cursor }: PageQuery,
  ): Promise<Page<VersionSummary>> {
    const { manager } = this.dataSource;
    const { reportId, version } = await this.completed(actor, roomId, id);
    const last = decodeCursor(cursor, versionNumberSchema);
    const rows = await manager.find(ReportVersionEntity, {
      where: { reportId, version: LessThanOrEqual(last ? last - 1 : version) },
      order: { version: 'DESC' },
      take: limit + 1,
    });
    const approvals = await manager.findBy(ApprovalStepEntity, { reportId, move: 'approve' });
    const hashes = new Map(approvals.map((step) => [step.version, step.sha256]));
    return pageFrom(rows, limit, {
      present: (row) => presentVersionSummary(row, hashes.get(row.version) ?? null),
      keyOf: (row) => row.version,
    });
  }

  async get(actor: Actor, roomId: string, reportId: string, version: number): Promise<ReportVersion> {
    const saved = await this.find(actor, roomId, reportId, version);
    return presentVersion(saved, await messagesCitedBy(this.dataSource.manager, saved.row, toOutline(saved)));
  }

  /** Compares the documents, so that a change of photos, facts, actions or LOTs shows as one of text does. */
  async compare(
    actor: Actor,
    roomId: string,
    reportId: string,
    { from, to }: ComparisonQuery,
  ): Promise<Comparison> {
    const { manager } = this.dataSource;
    const before = await this.find(actor, roomId, reportId, from);
    const after = await findVersion(manager, before.report, to);
    // Both get one stamp, or every two versions would differ in their number, author and time.
    const { version, revision, authorName, createdAt } = after.row;
    const stamped = async (saved: SavedVersion): Promise<Printable> => {
      const row = Object.assign({}, saved.row, { version, revision, authorName, createdAt });
      return {
        snapshot: (await snapshotOf(manager, saved.row)).json,
        takenAt: createdAt.toISOString(),
        report: toOutline({ ...saved, row, signOff: null }),
      };
    };
    const documents = { before: await stamped(before), after: await stamped(after) };
    return { from, to, sections: await this.work.run('compare', documents) };
  }

  async outdated(actor: Actor, roomId: string, reportId: string): Promise<Outdated> {
    const report = await this.completed(actor, roomId, reportId);
    const seen = await recordsSeenBy(this.dataSource.manager, report);
    return { records: outdatedRecords(seen, await this.collector.records(report.roomId)) };
  }

  async find(actor: Actor, roomId: string, reportId: string, version?: number): Promise<SavedVersion> {
    return findVersion(this.dataSource.manager, await this.completed(actor, roomId, reportId), version);
  }

  async ofRecord(actor: Actor, roomId: string): Promise<ReportOfRecord | undefined> {
    await this.policy.authorize(actor, roomId, 'read');
    return findReportOfRecord(this.dataSource.manager, roomId);
  }

  private async completed(actor: Actor, roomId: string, reportId: string): Promise<ReportEntity> {
    await this.policy.authorize(actor, roomId, 'read');
    return findCompleted(this.dataSource.manager, roomId, reportId);
  }
}
