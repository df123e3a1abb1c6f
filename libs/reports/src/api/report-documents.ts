import { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Actor } from '#libs/access';
import { recordOnce } from '#libs/audit';
import { Config } from '#libs/config';
import type { ReportEntity } from '#libs/database';
import { ReportWork } from '#libs/report-work';
import { ObjectStore } from '#libs/storage';
import { localDate } from '#libs/time';
import { ReportFiles } from '../pipeline/report-files.js';
import { WordMaker } from '../pipeline/word-maker.js';
import { snapshotOf } from '../saved-snapshots.js';
import { ReportVersions } from '../versions/report-versions.js';
import { printableOf, type SavedVersion } from '../versions/saved-version.js';

/** A version of a completed report, in each of its formats; the newest unless another is named. */
@Injectable()
export class ReportDocuments {
  constructor(
    private readonly dataSource: DataSource,
    private readonly versions: ReportVersions,
    private readonly work: ReportWork,
    private readonly wordMaker: WordMaker,
    private readonly files: ReportFiles,
    private readonly store: ObjectStore,
    private readonly config: Config,
  ) {}

  async word(
    actor: Actor,
    roomId: string,
    reportId: string,
    version?: number,
  ): Promise<{ filename: string; content: Readable }> {
    const saved = await this.versions.find(actor, roomId, reportId, version);
    const { reportTitle, generatedAt } = saved.report;
    await this.recordDownload(actor, saved.report, 'docx');
    return {
      filename: `${reportTitle}_${localDate(generatedAt, this.config.timeZone)}.docx`,
      content: await this.wordOf(saved),
    };
  }

  /** From the version's snapshot, as the Word file is, however the room has changed since. */
  async markdown(actor: Actor, roomId: string, reportId: string, version?: number): Promise<string> {
    const saved = await this.versions.find(actor, roomId, reportId, version);
    const { json } = await snapshotOf(this.dataSource.manager, saved.row);
    await this.recordDownload(actor, saved.report, 'markdown');
    return this.work.run('markdown', printableOf(saved, json));
  }

  /** Only the first and the approved are stored: a file for every save would keep the photos over and over. */
  private async wordOf(saved: SavedVersion): Promise<Readable> {
    const { report, row, signOff } = saved;
    const { storageKey, sha256 } = signOff?.approval ?? {};
    if (storageKey && sha256) return Readable.from(await this.files.loadFrozen({ storageKey, sha256 }));
    if (row.version === 1 && report.docxStoragePath) return this.store.get(report.docxStoragePath);
    const { json } = await snapshotOf(this.dataSource.manager, row);
    return Readable.from(await this.wordMaker.make(saved, json));
  }

  private recordDownload(actor: Actor, report: ReportEntity, format: 'docx' | 'markdown'): Promise<void> {
    return recordOnce(this.dataSource.manager, {
      action: 'report_downloaded',
      actorId: actor.userId,
      roomId: report.roomId,
      details: { report_id: report.reportId, format },
    });
  }
}
