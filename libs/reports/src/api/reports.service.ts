import { randomUUID } from 'node:crypto';
import { Injectable, Logger } from '@nestjs/common';
import { DataSource, type EntityManager, IsNull, Not } from 'typeorm';
import {
  abilitiesOf,
  type Actor,
  RoomPolicy,
  roomScope,
  type RoomTransaction,
  RoomTransactions,
} from '#libs/access';
import {
  type AcceptedReport,
  ApiError,
  type GenerateReport,
  type Language,
  type Page,
  type PageQuery,
  type Report,
  type ReportSummary,
} from '#libs/contracts';
import { isUuid, MessageEntity, ReportEntity, RoomEntity } from '#libs/database';
import { decodeCursor, pageFrom, timeAndIdKey } from '#libs/http';
import { reportTitle, UNRESOLVED_WARNING } from '#libs/outline';
import { Writers } from '#libs/report-work';
import { ReportFailure } from '#libs/writing';
import { FormStore } from '../forms/form-store.js';
import { presentReport, presentSummary } from '../present-report.js';
import { ReportProgress } from '../queue/report-progress.js';
import { ReportQueue } from '../queue/report-queue.js';
import { findReport, IS_RUNNING, reportsWithRequester } from '../report-queries.js';
import { messagesCitedBy } from '../saved-snapshots.js';
import { findTemplate } from '../templates/find-template.js';
import { writtenPart } from '../written-part.js';

type ReportRequest = Pick<ReportEntity, 'writer' | 'language' | 'template' | 'formVersion'>;

@Injectable()
export class ReportsService {
  private readonly logger = new Logger(ReportsService.name);

  constructor(
    private readonly dataSource: DataSource,
    private readonly policy: RoomPolicy,
    private readonly transactions: RoomTransactions,
    private readonly queue: ReportQueue,
    private readonly progress: ReportProgress,
    private readonly writers: Writers,
    private readonly forms: FormStore,
  ) {}

  async generate(
    actor: Actor,
    roomId: string,
    input: GenerateReport,
    language: Language,
  ): Promise<AcceptedReport> {
    const { name: template } = findTemplate(input.template);
    const writer = input.writer ?? this.writers.defaultName;
    const accepted = await this.transactions.run(actor, roomId, 'read', async (transaction) => {
      if (!(await hasConversation(transaction.manager, roomId))) throw new ApiError('no_messages');
      if (!this.writers.has(writer)) throw new ApiError('ai_not_configured');
      const formVersion = input.use_form ? await this.forms.current(transaction.manager, template) : null;
      const request = { writer, language: input.language, template, formVersion };
      const { reportId, status } =
        (await findRunning(transaction, request)) ?? (await accept(transaction, request));
      const warning = transaction.room.status === 'active' ? UNRESOLVED_WARNING[language] : undefined;
      return { report_id: reportId, status, warning };
    });
    // Not awaited: the report is accepted whether or not the queue is there, and the sweeper queues it later.
    this.queue.add(accepted.report_id).catch((error: unknown) => {
      this.logger.error('A report could not be queued', { report_id: accepted.report_id, error });
    });
    return accepted;
  }

  async list(actor: Actor, roomId: string, { limit, cursor }: PageQuery): Promise<Page<ReportSummary>> {
    await this.policy.authorize(actor, roomId, 'read');
    const query = reportsWithRequester(this.dataSource.manager).where('report.roomId = :roomId', { roomId });
    const [time, id] = decodeCursor(cursor, timeAndIdKey) ?? [];
    if (time) query.andWhere('(report.generated_at, report.report_id) < (:time, :id)', { time, id });
    const reports = await query
      .orderBy({ 'report.generatedAt': 'DESC', 'report.reportId': 'DESC' })
      .limit(limit + 1)
      .getMany();
    return pageFrom(reports, limit, {
      present: presentSummary,
      keyOf: (report) => [report.generatedAt, report.reportId],
    });
  }

  async get(actor: Actor, roomId: string, reportId: string, language: Language): Promise<Report> {
    const report = await this.find(actor, roomId, reportId);
    const written = writtenPart(report);
    const cited = written ? await messagesCitedBy(this.dataSource.manager, report, written) : null;
    return presentReport(report, cited, actor, language);
  }

  /** It ends as `failed`, so that a program that waits for one of the two ends is not left waiting. */
  async cancel(actor: Actor, roomId: string, reportId: string, language: Language): Promise<Report> {
    const access = await this.policy.authorize(actor, roomId, 'read');
    let report = await this.find(actor, roomId, reportId);
    const isOwner = abilitiesOf(access).includes('change_status');
    if (report.generatedBy !== actor.userId && !isOwner) throw new ApiError('report_forbidden');

    // More than once only when a worker takes the report up at the same moment.
    while (report.status !== 'failed') {
      if (report.status === 'completed') throw new ApiError('report_completed');
      await this.progress.fail(report, new ReportFailure('cancelled', `Cancelled by ${actor.userId}`));
      report = await this.find(actor, roomId, reportId);
    }
    return this.get(actor, roomId, reportId, language);
  }

  /** For a caller who holds only a report's id. Undefined also where they may not read its room. */
  async roomOf(actor: Actor, reportId: string): Promise<string | undefined> {
    if (!isUuid(reportId)) return undefined;
    const { readable, parameters } = roomScope(actor);
    const found = await this.dataSource.manager
      .createQueryBuilder(ReportEntity, 'report')
      .select('report.room_id')
      .innerJoin(RoomEntity, 'room', 'room.roomId = report.roomId')
      .where({ reportId })
      .andWhere(readable, parameters)
      .getRawOne<{ room_id: string }>();
    return found?.room_id;
  }

  async find(actor: Actor, roomId: string, reportId: string): Promise<ReportEntity> {
    await this.policy.authorize(actor, roomId, 'read');
    return findReport(this.dataSource.manager, roomId, reportId);
  }
}

function hasConversation(manager: EntityManager, roomId: string): Promise<boolean> {
  return manager.existsBy(MessageEntity, { roomId, messageType: Not('system'), deletedAt: IsNull() });
}

/** The same request is the same person asking for the same document: a failure is told to the requester alone. */
function findRunning(
  { manager, room, actor }: RoomTransaction,
  request: ReportRequest,
): Promise<ReportEntity | null> {
  return reportsWithRequester(manager)
    .where({
      roomId: room.roomId,
      generatedBy: actor.userId,
      ...request,
      formVersion: request.formVersion ?? IsNull(),
    })
    .andWhere(IS_RUNNING)
    .getOne();
}

async function accept(
  { manager, room, actor, announce }: RoomTransaction,
  request: ReportRequest,
): Promise<Pick<ReportEntity, 'reportId' | 'status'>> {
  const report = {
    roomId: room.roomId,
    reportId: randomUUID(),
    status: 'pending',
    stage: null,
    progress: null,
  } as const;
  await manager.insert(ReportEntity, {
    ...report,
    ...request,
    generatedBy: actor.userId,
    generatedAt: new Date(),
    reportTitle: reportTitle(room.title, request.language, request.template),
  });
  announce('report.progressed', report);
  return report;
}
