import { Controller, Get, Param, Post, Query, Req, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiResponse } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { type Actor, CurrentCaller } from '#libs/access';
import { Config } from '#libs/config';
import {
  type DownloadQuery,
  downloadQuerySchema,
  type Page,
  pageOf,
  type PageQuery,
  pageQuerySchema,
  type RoomFile,
  roomFileSchema,
} from '#libs/contracts';
import { Refuses, Returns, ReturnsFile } from '#libs/http';
import { FilesService } from './files.service.js';
import { sendDownload } from './send-download.js';
import { discardRest, readUpload } from './upload/multipart.js';
import { UploadsService } from './upload/uploads.service.js';

const UPLOAD_FORM = {
  type: 'object',
  required: ['file'],
  properties: {
    file: { type: 'string', format: 'binary' },
    caption: { type: 'string' },
    client_id: { type: 'string' },
  },
};

const PART = {
  status: 206,
  description: 'The range that was asked for',
  content: { '*/*': { schema: { type: 'string', format: 'binary' } } },
};

@Controller('api/rooms/:room_id/files')
export class FilesController {
  constructor(
    private readonly files: FilesService,
    private readonly uploads: UploadsService,
    private readonly config: Config,
  ) {}

  @Post()
  @Refuses('role_forbidden', 'room_archived', 'upload_broken', 'file_too_large', 'client_id_taken')
  @ApiConsumes('multipart/form-data')
  @ApiBody({ schema: UPLOAD_FORM })
  @Returns(201, 'Upload a file, as one message with its caption', roomFileSchema)
  upload(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Req() request: Request,
  ): Promise<RoomFile> {
    return this.uploads
      .upload(actor, roomId, () => readUpload(request, this.config.maxUploadMb))
      .finally(() => discardRest(request));
  }

  @Get()
  @Returns(200, "The room's files, newest first", pageOf(roomFileSchema))
  list(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<RoomFile>> {
    return this.files.list(actor, roomId, query);
  }

  @Get(':file_id/download')
  @Refuses('range_not_satisfiable')
  @ReturnsFile('The original, byte for byte. Honours Range', '*/*')
  @ApiResponse(PART)
  async download(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('file_id') fileId: string,
    @Query({ schema: downloadQuerySchema }) { inline = false }: DownloadQuery,
    @Res() response: Response,
  ): Promise<void> {
    await sendDownload(response, await this.files.original(actor, roomId, fileId), inline);
  }

  @Get(':file_id/preview')
  @Refuses('preview_not_found', 'range_not_satisfiable')
  @ReturnsFile('An image, upright and at most 1600 px', 'image/*')
  @ApiResponse(PART)
  async preview(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('file_id') fileId: string,
    @Res() response: Response,
  ): Promise<void> {
    await sendDownload(response, await this.files.scaled(actor, roomId, fileId, 'preview'), true);
  }

  @Get(':file_id/thumbnail')
  @Refuses('preview_not_found', 'range_not_satisfiable')
  @ReturnsFile('An image, upright and at most 480 px', 'image/*')
  @ApiResponse(PART)
  async thumbnail(
    @CurrentCaller() actor: Actor,
    @Param('room_id') roomId: string,
    @Param('file_id') fileId: string,
    @Res() response: Response,
  ): Promise<void> {
    await sendDownload(response, await this.files.scaled(actor, roomId, fileId, 'thumbnail'), true);
  }
}
