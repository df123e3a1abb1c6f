import type { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Actor } from '#libs/access';
import { recordOnce } from '#libs/audit';
import { Config } from '#libs/config';
import { ApiError } from '#libs/contracts';
import type { ReportEntity } from '#libs/database';
import { ObjectStore } from '#libs/storage';
import { localDate } from '#libs/time';
import { renderMarkdown } from '../render/index.js';
import { savedSnapshot } from '../report-queries.js';
import { workOnRoom } from '../room-work/work-on-room.js';
import { writtenPart } from '../written-part.js';
import { ReportsService } from './reports.service.js';

/** A completed report, in each of its formats. */
@Injectable()
export class ReportDocuments {
  constructor(
    private readonly dataSource: DataSource,
    private readonly reports: ReportsService,
    private readonly store: ObjectStore,
    private readonly config: Config,
  ) {}

  async word(
    actor: Actor,
    roomId: string,
    reportId: string,
  ): Promise<{ filename: string; content: Readable }> {
    const report = await this.reports.find(actor, roomId, reportId);
    if (!report.docxStoragePath) throw new ApiError('report_not_ready');
    await this.recordDownload(actor, report, 'docx');
    return {
      filename: `${report.reportTitle}_${localDate(report.generatedAt, this.config.timeZone)}.docx`,
      content: await this.store.get(report.docxStoragePath),
    };
  }

  /** From the snapshot, as the Word file was, however the room has changed since. */
  async markdown(actor: Actor, roomId: string, reportId: string): Promise<string> {
    const report = await this.reports.find(actor, roomId, reportId);
    const written = report.status === 'completed' && writtenPart(report);
    const snapshot = written && (await savedSnapshot(this.dataSource.manager, reportId));
    if (!written || !snapshot) throw new ApiError('report_not_ready');
    await this.recordDownload(actor, report, 'markdown');
    return renderMarkdown(await workOnRoom('outline', snapshot, written));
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
