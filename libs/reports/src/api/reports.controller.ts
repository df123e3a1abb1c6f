import { Body, Controller, Get, Header, Param, Post, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { type Actor, CurrentCaller } from '#libs/access';
import {
  type AcceptedReport,
  acceptedReportSchema,
  type GenerateReport,
  generateReportSchema,
  type Language,
  type Page,
  pageOf,
  type PageQuery,
  pageQuerySchema,
  type Report,
  reportSchema,
  type ReportSummary,
  reportSummarySchema,
  type VersionQuery,
  versionQuerySchema,
} from '#libs/contracts';
import {
  AcceptedLanguage,
  contentDispositionOf,
  Refuses,
  Returns,
  ReturnsFile,
  sendStream,
} from '#libs/http';
import { DOCX_TYPE } from '../docx-type.js';
import { ReportDocuments } from './report-documents.js';
import { ReportsService } from './reports.service.js';

@Controller('api/rooms/:room_id/reports')
export class ReportsController {
  constructor(
    private readonly reports: ReportsService,
    private readonly documents: ReportDocuments,
  ) {}

  @Post('generate')
  @Refuses('no_messages', 'ai_not_configured')
  @Returns(
    202,
    'Ask for a report. While the same request is running, that report is returned',
    acceptedReportSchema,
  )
  generate(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Body({ schema: generateReportSchema }) input: GenerateReport,
    @AcceptedLanguage() language: Language,
  ): Promise<AcceptedReport> {
    return this.reports.generate(actor, roomId, input, language);
  }

  @Get()
  @Returns(200, "The room's reports, newest first", pageOf(reportSummarySchema))
  list(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<ReportSummary>> {
    return this.reports.list(actor, roomId, query);
  }

  @Get(':report_id')
  @Returns(200, 'A report, with its progress and its content once written', reportSchema)
  get(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('report_id') reportId: string,
    @AcceptedLanguage() language: Language,
  ): Promise<Report> {
    return this.reports.get(actor, roomId, reportId, language);
  }

  @Post(':report_id/cancel')
  @Refuses('report_forbidden', 'report_completed')
  @Returns(200, 'Stop a running report. It ends as failed, with the error code `cancelled`', reportSchema)
  cancel(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('report_id') reportId: string,
    @AcceptedLanguage() language: Language,
  ): Promise<Report> {
    return this.reports.cancel(actor, roomId, reportId, language);
  }

  @Get(':report_id/download')
  @Refuses('report_not_ready', 'version_not_found', 'approved_file_altered')
  @ReturnsFile('The Word file', DOCX_TYPE)
  async download(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('report_id') reportId: string,
    @Query({ schema: versionQuerySchema }) { version }: VersionQuery,
    @Res() response: Response,
  ): Promise<void> {
    const { filename, content } = await this.documents.word(actor, roomId, reportId, version);
    response.set({
      'Content-Type': DOCX_TYPE,
      'Content-Disposition': contentDispositionOf(filename, 'attachment'),
    });
    await sendStream(response, content);
  }

  @Get(':report_id/markdown')
  @Refuses('report_not_ready', 'version_not_found')
  @Header('Content-Type', 'text/markdown; charset=utf-8')
  @ReturnsFile('The report as Markdown', 'text/markdown')
  markdown(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('report_id') reportId: string,
    @Query({ schema: versionQuerySchema }) { version }: VersionQuery,
  ): Promise<string> {
    return this.documents.markdown(actor, roomId, reportId, version);
  }
}
