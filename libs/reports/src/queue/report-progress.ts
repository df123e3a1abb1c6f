import { Injectable, Logger } from '@nestjs/common';
import { DataSource, type QueryDeepPartialEntity } from 'typeorm';
import { REPORT_FAILURES, type ReportStage, type ReportStatus, type WritingProgress } from '#libs/contracts';
import { ReportEntity } from '#libs/database';
import { EventBus } from '#libs/events';
import type { Snapshot } from '../collect/snapshot.js';
import { presentSummary } from '../present-report.js';
import { reportTitle } from '../render/index.js';
import type { ReportFailure } from '../report-failure.js';
import { IS_RUNNING, reportsWithRequester } from '../report-queries.js';
import type { ModelTrace, WrittenReport } from '../write/report-writer.js';

const STATUS_DURING: Record<ReportStage, ReportStatus> = {
  collect: 'collecting_data',
  write: 'generating_content',
  render: 'assembling_document',
  upload: 'assembling_document',
};

type Columns = QueryDeepPartialEntity<ReportEntity>;

/** The only writer of a report once it is accepted. A report that has ended never changes again. */
@Injectable()
export class ReportProgress {
  private readonly logger = new Logger(ReportProgress.name);

  constructor(
    private readonly dataSource: DataSource,
    private readonly events: EventBus,
  ) {}

  running(reportId?: string): Promise<ReportEntity[]> {
    const query = reportsWithRequester(this.dataSource.manager).where(IS_RUNNING);
    if (reportId) query.andWhere('report.reportId = :reportId', { reportId });
    return query.getMany();
  }

  async enter(report: ReportEntity, stage: ReportStage): Promise<void> {
    await this.move(report, { stage, status: STATUS_DURING[stage], progress: null });
  }

  async advance(report: ReportEntity, progress: WritingProgress): Promise<void> {
    await this.move(report, { progress });
  }

  async saveSnapshot(report: ReportEntity, snapshot: Snapshot): Promise<void> {
    await this.save(report, { snapshot, reportTitle: reportTitle(snapshot.room.title, report.language) });
  }

  async saveContent(report: ReportEntity, { content, coverage, trace }: WrittenReport): Promise<void> {
    await this.save(report, { reportJson: content, coverage, ...columnsOf(trace) });
  }

  async complete(report: ReportEntity, docxStoragePath: string): Promise<void> {
    if (!(await this.move(report, { status: 'completed', stage: null, docxStoragePath }))) return;
    this.logger.log('Report completed', { report_id: report.reportId, room_id: report.roomId });
    this.events.publish('report.generated', { report: presentSummary(report) });
  }

  async fail(report: ReportEntity, { code, message, trace }: ReportFailure): Promise<void> {
    const columns = {
      errorCode: code,
      errorMessage: REPORT_FAILURES[code]['zh-TW'],
      technicalError: message,
    };
    if (!(await this.move(report, { status: 'failed', ...columns, ...columnsOf(trace) }))) return;
    this.logger.warn('Report failed', {
      report_id: report.reportId,
      room_id: report.roomId,
      code,
      reason: message,
    });
    this.events.publish('report.failed', { report: presentSummary(report), code });
  }

  private async move(report: ReportEntity, columns: Columns): Promise<boolean> {
    if (!(await this.save(report, columns))) return false;
    const { roomId, reportId, status, stage, progress } = report;
    this.events.publish('report.progressed', { roomId, reportId, status, stage, progress });
    return true;
  }

  private async save(report: ReportEntity, columns: Columns): Promise<boolean> {
    const { affected } = await this.dataSource
      .createQueryBuilder()
      .update(ReportEntity, columns)
      .where(`report_id = :reportId AND ${IS_RUNNING}`, { reportId: report.reportId })
      .execute();
    if (affected) Object.assign(report, columns);
    return Boolean(affected);
  }
}

function columnsOf(trace: ModelTrace | undefined): Columns | undefined {
  return (
    trace && {
      difyMessageId: trace.messageId,
      difyConversationId: trace.conversationId,
      promptTokens: trace.promptTokens,
      completionTokens: trace.completionTokens,
      rawAnswer: trace.rawAnswer,
    }
  );
}
