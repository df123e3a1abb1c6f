import type { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Actor } from '#libs/access';
import { Config } from '#libs/config';
import { ApiError } from '#libs/contracts';
import { ObjectStore } from '#libs/storage';
import { localDate } from '#libs/time';
import { outlineReport, renderMarkdown } from '../render/index.js';
import { savedSnapshot } from '../report-queries.js';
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
    const { docxStoragePath, reportTitle, generatedAt } = await this.reports.find(actor, roomId, reportId);
    if (!docxStoragePath) throw new ApiError('report_not_ready');
    return {
      filename: `${reportTitle}_${localDate(generatedAt, this.config.timeZone)}.docx`,
      content: await this.store.get(docxStoragePath),
    };
  }

  /** From the snapshot, as the Word file was, however the room has changed since. */
  async markdown(actor: Actor, roomId: string, reportId: string): Promise<string> {
    const {
      status,
      reportJson: content,
      writer,
      language,
      checks,
      omittedPins,
      coverage,
    } = await this.reports.find(actor, roomId, reportId);
    const snapshot = status === 'completed' && (await savedSnapshot(this.dataSource.manager, reportId));
    if (!snapshot || !content) throw new ApiError('report_not_ready');
    return renderMarkdown(
      outlineReport(snapshot, { content, writer, language, checks, omittedPins, coverage }),
    );
  }
}
