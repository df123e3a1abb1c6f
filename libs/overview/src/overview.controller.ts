import { Controller, Get, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { type Actor, CurrentCaller } from '#libs/access';
import {
  type Language,
  type Overview,
  type OverviewExportQuery,
  overviewExportQuerySchema,
  type OverviewQuery,
  overviewQuerySchema,
  overviewSchema,
} from '#libs/contracts';
import { AcceptedLanguage, contentDispositionOf, Refuses, Returns, ReturnsFile } from '#libs/http';
import { OverviewService } from './overview.service.js';

@Controller('api/overview')
export class OverviewController {
  constructor(private readonly overview: OverviewService) {}

  @Get()
  @Refuses('admin_only')
  @Returns(
    200,
    'Counts, times to resolve and Paretos of the incidents that are listed to the caller',
    overviewSchema,
  )
  get(
    @CurrentCaller() actor: Actor,
    @Query({ schema: overviewQuerySchema }) query: OverviewQuery,
  ): Promise<Overview> {
    return this.overview.get(actor, query);
  }

  @Get('export')
  @Refuses('admin_only')
  @ReturnsFile('The same incidents, one to a row, for Excel', 'text/csv')
  async export(
    @CurrentCaller() actor: Actor,
    @Query({ schema: overviewExportQuerySchema }) query: OverviewExportQuery,
    @AcceptedLanguage() language: Language,
    @Res({ passthrough: true }) response: Response,
  ): Promise<string> {
    const { filename, csv } = await this.overview.export(actor, query, query.language ?? language);
    response.set({
      'Content-Type': 'text/csv; charset=utf-8',
      'Content-Disposition': contentDispositionOf(filename, 'attachment'),
    });
    return csv;
  }
}
