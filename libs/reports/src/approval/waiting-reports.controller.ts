import { Controller, Get, Query } from '@nestjs/common';
import { type Actor, CurrentCaller } from '#libs/access';
import {
  type Page,
  pageOf,
  type PageQuery,
  pageQuerySchema,
  type WaitingReport,
  waitingReportSchema,
} from '#libs/contracts';
import { Returns } from '#libs/http';
import { WaitingReports } from './waiting-reports.js';

@Controller('api/approvals')
export class WaitingReportsController {
  constructor(private readonly waiting: WaitingReports) {}

  @Get()
  @Returns(
    200,
    'Reports submitted or returned to the caller, the longest waiting first',
    pageOf(waitingReportSchema),
  )
  list(
    @CurrentCaller() actor: Actor,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<WaitingReport>> {
    return this.waiting.list(actor, query);
  }
}
