import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { type Actor, CurrentCaller } from '#libs/access';
import {
  ApiError,
  type Comparison,
  type ComparisonQuery,
  comparisonQuerySchema,
  comparisonSchema,
  type Outdated,
  outdatedSchema,
  type Page,
  pageOf,
  type PageQuery,
  pageQuerySchema,
  type ReportVersion,
  reportVersionSchema,
  type RestoreVersion,
  restoreVersionSchema,
  type SaveVersion,
  saveVersionSchema,
  versionNumberSchema,
  type VersionSummary,
  versionSummarySchema,
} from '#libs/contracts';
import { Refuses, Returns } from '#libs/http';
import { ReportEditor } from './report-editor.js';
import { ReportVersions } from './report-versions.js';

const SAVING = [
  'report_not_ready',
  'version_not_found',
  'role_forbidden',
  'version_conflict',
  'report_submitted',
  'no_messages',
] as const;

@Controller('api/rooms/:room_id/reports/:report_id')
export class VersionsController {
  constructor(
    private readonly versions: ReportVersions,
    private readonly editor: ReportEditor,
  ) {}

  @Get('versions')
  @Refuses('report_not_ready')
  @Returns(200, "A report's versions, newest first", pageOf(versionSummarySchema))
  list(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('report_id') reportId: string,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<VersionSummary>> {
    return this.versions.list(actor, roomId, reportId, query);
  }

  @Post('versions')
  @Refuses(...SAVING, 'citation_not_found', 'photo_not_found', 'statement_not_found')
  @Returns(201, 'Save an edit as a new version, checked against the room as it is now', reportVersionSchema)
  save(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('report_id') reportId: string,
    @Body({ schema: saveVersionSchema }) input: SaveVersion,
  ): Promise<ReportVersion> {
    return this.editor.save(actor, roomId, reportId, input);
  }

  @Get('versions/:version')
  @Refuses('report_not_ready', 'version_not_found')
  @Returns(200, 'One version, with its content and checks', reportVersionSchema)
  get(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('report_id') reportId: string,
    @Param('version') version: string,
  ): Promise<ReportVersion> {
    return this.versions.get(actor, roomId, reportId, versionNumber(version));
  }

  @Post('versions/:version/restore')
  @Refuses(...SAVING)
  @Returns(201, "Save an earlier version's content and photos as a new version", reportVersionSchema)
  restore(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('report_id') reportId: string,
    @Param('version') version: string,
    @Body({ schema: restoreVersionSchema }) input: RestoreVersion,
  ): Promise<ReportVersion> {
    return this.editor.restore(actor, roomId, reportId, versionNumber(version), input);
  }

  @Get('outdated')
  @Refuses('report_not_ready')
  @Returns(200, "Which of the room's records have changed since the newest version", outdatedSchema)
  outdated(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('report_id') reportId: string,
  ): Promise<Outdated> {
    return this.versions.outdated(actor, roomId, reportId);
  }

  @Get('comparison')
  @Refuses('report_not_ready', 'version_not_found')
  @Returns(200, 'How the documents of two versions differ', comparisonSchema)
  compare(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('report_id') reportId: string,
    @Query({ schema: comparisonQuerySchema }) query: ComparisonQuery,
  ): Promise<Comparison> {
    return this.versions.compare(actor, roomId, reportId, query);
  }
}

/** Like an id that is no UUID, what is no number names nothing. */
function versionNumber(segment: string): number {
  const { data } = versionNumberSchema.safeParse(Number(segment));
  if (!data) throw new ApiError('version_not_found');
  return data;
}
