import { Controller, Post, Req, StreamableFile } from '@nestjs/common';
import type { Request } from 'express';
import { type Actor, CurrentCaller } from '#libs/access';
import { codesStarting, importPreviewSchema, type ImportResult, importResultSchema } from '#libs/contracts';
import { Refuses, Returns } from '#libs/http';
import { receiveImport, TakesImportForm } from './import-form.js';
import { ImportsService } from './imports.service.js';

const UNREADABLE = [
  'upload_broken',
  'file_too_large',
  'import_range_invalid',
  ...codesStarting('export_'),
] as const;

@Controller('api/rooms/import')
export class ImportsController {
  constructor(private readonly imports: ImportsService) {}

  @Post()
  @Refuses(...UNREADABLE, 'import_needs_answers', 'too_many_lots')
  @TakesImportForm()
  @Returns(201, 'Make a room from a chat export, all or nothing', importResultSchema)
  async import(@CurrentCaller() actor: Actor, @Req() request: Request): Promise<ImportResult> {
    return this.imports.import(actor, await receiveImport(request));
  }

  @Post('preview')
  @Refuses(...UNREADABLE)
  @TakesImportForm()
  @Returns(200, 'How a chat export reads, and what it leaves open. Stores nothing', importPreviewSchema)
  async preview(@Req() request: Request): Promise<StreamableFile> {
    const json = await this.imports.previewJson(await receiveImport(request));
    return new StreamableFile(json, { type: 'application/json; charset=utf-8' });
  }
}
