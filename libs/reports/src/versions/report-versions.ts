import { Injectable } from '@nestjs/common';
import { DataSource, LessThanOrEqual } from 'typeorm';
import { type Actor, RoomPolicy } from '#libs/access';
import {
  type Comparison,
  type ComparisonQuery,
  type Page,
  type PageQuery,
  type ReportVersion,
  versionNumberSchema,
  type VersionSummary,
} from '#libs/contracts';
import { ApprovalStepEntity, type ReportEntity, ReportVersionEntity } from '#libs/database';
import { decodeCursor, pageFrom } from '#libs/http';
import type { ReportDocument } from '#libs/report-document';
import { workOnRoom } from '#libs/writing';
import { findCompleted } from '../report-queries.js';
import { compareDocuments } from './compare-documents.js';
import { presentVersion, presentVersionSummary } from './present-version.js';
import { findReportOfRecord, type ReportOfRecord } from './report-of-record.js';
import { findVersion, type SavedVersion, snapshotOf, toOutline } from './saved-version.js';

/** Reads a completed report's versions. */
@Injectable()
export class ReportVersions {
  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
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
    return presentVersion(saved, await snapshotOf(this.dataSource.manager, saved));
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
    const outline = async (saved: SavedVersion): Promise<ReportDocument> => {
      const snapshot = { ...(await snapshotOf(manager, saved)), taken_at: createdAt.toISOString() };
      const row = Object.assign({}, saved.row, { version, revision, authorName, createdAt });
      return workOnRoom('outline', snapshot, toOutline({ ...saved, row, signOff: null }));
    };
    return { from, to, sections: compareDocuments(await outline(before), await outline(after)) };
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
