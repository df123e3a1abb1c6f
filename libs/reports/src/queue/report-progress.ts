import { Injectable, Logger } from '@nestjs/common';
import {
  DataSource,
  type EntityManager,
  type QueryDeepPartialEntity,
  type UpdateQueryBuilder,
} from 'typeorm';
import { REPORT_FAILURES, type ReportStage, type ReportStatus, type WritingProgress } from '#libs/contracts';
import { insertUnlessTaken, ReportEntity, ReportVersionEntity } from '#libs/database';
import { addTokens } from '#libs/dify';
import { EventBus } from '#libs/events';
import { reportTitle } from '#libs/outline';
import type { SnapshotJson } from '#libs/snapshot';
import { notifyWebhooks } from '#libs/webhooks';
import type { CorrectedReport, ModelTrace, ReportFailure, WrittenReport } from '#libs/writing';
import { presentSummary } from '../present-report.js';
import { IS_RUNNING, reportsWithRequester } from '../report-queries.js';
import { RunOvertaken } from './run-overtaken.js';

const STATUS_DURING: Record<ReportStage, ReportStatus> = {
  collect: 'collecting_data',
  write: 'generating_content',
  render: 'assembling_document',
  upload: 'assembling_document',
};

type Columns = QueryDeepPartialEntity<ReportEntity>;

/**
 * The only writer of a report once it is accepted. A report that has ended never changes again. A queue that
 * loses a job's lock can hand one report to two workers; only the one that took it up last may write.
 */
@Injectable()
export class ReportProgress {
  private readonly logger = new Logger(ReportProgress.name);

  constructor(
    private readonly dataSource: DataSource,
    private readonly events: EventBus,
  ) {}

  running(): Promise<ReportEntity[]> {
    return reportsWithRequester(this.dataSource.manager).where(IS_RUNNING).getMany();
  }

  /** Nothing when the report has already ended. */
  takeUp(reportId: string): Promise<ReportEntity | null> {
    return this.dataSource.transaction(async (manager) => {
      const running = `report_id = :reportId AND ${IS_RUNNING}`;
      const count = manager.createQueryBuilder().update(ReportEntity, { attempt: () => 'attempt + 1' });
      await count.where(running, { reportId }).execute();
      return reportsWithRequester(manager).where(running, { reportId }).getOne();
    });
  }

  /** Whether it is still running, and nobody has taken it up since it was read. */
  isUnchanged({ reportId, attempt }: ReportEntity): Promise<boolean> {
    const query = this.dataSource.createQueryBuilder(ReportEntity, 'report');
    return query.where({ reportId, attempt }).andWhere(IS_RUNNING).getExists();
  }

  async enter(report: ReportEntity, stage: ReportStage): Promise<void> {
    await this.move(report, { stage, status: STATUS_DURING[stage], progress: null });
  }

  async advance(report: ReportEntity, progress: WritingProgress): Promise<void> {
    await this.move(report, { progress });
  }

  async saveSnapshot(report: ReportEntity, json: SnapshotJson, roomTitle: string): Promise<void> {
    const columns = { reportTitle: reportTitle(roomTitle, report.language, report.template) };
    // As a parameter, or TypeORM would take the text for a JSON string.
    const query = updateOf(this.dataSource.manager, report, { ...columns, snapshot: () => ':json' });
    const { affected } = await query.setParameters({ json }).execute();
    if (!affected) throw new RunOvertaken();
    Object.assign(report, columns);
  }

  async saveDraft(report: ReportEntity, { content, coverage, trace }: WrittenReport): Promise<void> {
    await this.save(report, { reportJson: content, coverage, ...withTrace(report, trace) });
    this.countTokens(trace);
  }

  async saveChecked(report: ReportEntity, checked: CorrectedReport): Promise<void> {
    const { content, checks, omittedPins, trace } = checked;
    await this.save(report, { reportJson: content, checks, omittedPins, ...withTrace(report, trace) });
    this.countTokens(trace);
  }

  async complete(report: ReportEntity, first: ReportVersionEntity, docxStoragePath: string): Promise<void> {
    // First, so that no completed report is without it. Every attempt has the same content.
    await insertUnlessTaken(this.dataSource.manager, ReportVersionEntity, first);
    await this.dataSource.transaction(async (manager) => {
      await this.save(report, { status: 'completed', stage: null, docxStoragePath }, manager);
      await notifyWebhooks(manager, { type: 'report.generated', data: { report: presentSummary(report) } });
    });
    this.announce(report);
    this.logger.log('Report completed', { report_id: report.reportId, room_id: report.roomId });
    this.events.publish('report.generated', { report: presentSummary(report) });
  }

  /** Changes nothing when the report has ended or been taken up since it was read. */
  async fail(report: ReportEntity, { code, message, trace }: ReportFailure): Promise<void> {
    const columns: Columns = {
      status: 'failed',
      progress: null,
      errorCode: code,
      errorMessage: REPORT_FAILURES[code]['zh-TW'],
      technicalError: message,
      ...withTrace(report, trace),
    };
    if (!(await this.update(report, columns))) return;
    this.countTokens(trace);
    this.announce(report);
    const { reportId, roomId } = report;
    this.logger.warn('Report failed', { report_id: reportId, room_id: roomId, code, reason: message });
    this.events.publish('report.failed', { report: presentSummary(report), code });
  }

  private async move(report: ReportEntity, columns: Columns): Promise<void> {
    await this.save(report, columns);
    this.announce(report);
  }

  private async save(report: ReportEntity, columns: Columns, manager?: EntityManager): Promise<void> {
    if (!(await this.update(report, columns, manager))) throw new RunOvertaken();
  }

  private async update(
    report: ReportEntity,
    columns: Columns,
    manager = this.dataSource.manager,
  ): Promise<boolean> {
    const { affected } = await updateOf(manager, report, columns).execute();
    if (affected) Object.assign(report, columns);
    return Boolean(affected);
  }

  private announce({ roomId, reportId, status, stage, progress }: ReportEntity): void {
    this.events.publish('report.progressed', { roomId, reportId, status, stage, progress });
  }

  private countTokens(trace: ModelTrace | undefined): void {
    if (!trace) return;
    this.events.publish('report.tokens_spent', {
      promptTokens: trace.promptTokens ?? 0,
      completionTokens: trace.completionTokens ?? 0,
    });
  }
}

/** Reaches the row only while the report is running, and in the hands of this attempt. */
function updateOf(
  manager: EntityManager,
  { reportId, attempt }: ReportEntity,
  columns: Columns,
): UpdateQueryBuilder<ReportEntity> {
  return manager
    .createQueryBuilder()
    .update(ReportEntity, columns)
    .where({ reportId, attempt })
    .andWhere(IS_RUNNING);
}

/** A correction adds to the draft's tokens and raw answer, and leaves it its ids. */
function withTrace(report: ReportEntity, trace: ModelTrace | undefined): Columns | undefined {
  const answers = [report.rawAnswer, trace?.rawAnswer].filter((answer) => typeof answer === 'string');
  return (
    trace && {
      difyMessageId: report.difyMessageId ?? trace.messageId,
      difyConversationId: report.difyConversationId ?? trace.conversationId,
      promptTokens: addTokens(report.promptTokens, trace.promptTokens),
      completionTokens: addTokens(report.completionTokens, trace.completionTokens),
      rawAnswer: answers.length > 0 ? answers.join('\n\n') : null,
    }
  );
}
