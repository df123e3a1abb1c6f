import { Body, Controller, Get, Param, Patch, Post, Query, Req, StreamableFile } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { Request } from 'express';
import { type Actor, AdminOnly, CurrentCaller } from '#libs/access';
import {
  codesStarting,
  type ChooseForm,
  chooseFormSchema,
  FORM_LIMITS,
  type FormLanguage,
  formLanguageSchema,
  type FormQuery,
  formQuerySchema,
  type FormsInUse,
  formsInUseSchema,
  type FormTemplate,
  formTemplateSchema,
  formVersionSchema,
  type Language,
  type Page,
  pageOf,
  type Placeholder,
  placeholderSchema,
  type ReportForm,
  reportFormSchema,
  type StarterQuery,
  starterQuerySchema,
  uploadFormSchema,
} from '#libs/contracts';
import { receiveFile } from '#libs/files';
import {
  AcceptedLanguage,
  contentDispositionOf,
  parseInput,
  Refuses,
  Returns,
  ReturnsFile,
} from '#libs/http';
import { DOCX_TYPE } from '../docx-type.js';
import { FormDownloads, type WordFile } from './form-downloads.js';
import { FormsService } from './forms.service.js';

const UNUSABLE = codesStarting('form_').filter(
  (code) => !['form_not_found', 'form_of_other_template'].includes(code),
);

const UPLOAD_FORM = {
  type: 'object',
  required: ['file'],
  properties: {
    file: { type: 'string', format: 'binary' },
    template: { type: 'string' },
    use: { type: 'boolean', default: true },
  },
};

@Controller('api/report-forms')
export class FormsController {
  constructor(
    private readonly forms: FormsService,
    private readonly downloads: FormDownloads,
  ) {}

  @Get()
  @AdminOnly()
  @Returns(200, "The plant's forms, newest first", pageOf(reportFormSchema))
  list(
    @Query({ schema: formQuerySchema }) query: FormQuery,
    @AcceptedLanguage() language: Language,
  ): Promise<Page<ReportForm>> {
    return this.forms.list(query, language);
  }

  @Post()
  @Refuses('upload_broken', 'file_too_large', ...UNUSABLE)
  @AdminOnly()
  @ApiConsumes('multipart/form-data')
  @ApiBody({ schema: UPLOAD_FORM })
  @Returns(201, 'Check a form, and keep it as the next version', reportFormSchema)
  async upload(
    @CurrentCaller() actor: Actor,
    @Req() request: Request,
    @AcceptedLanguage() language: Language,
  ): Promise<ReportForm> {
    const { filename, bytes, fields } = await receiveFile(request, FORM_LIMITS.fileMb);
    const input = parseInput(uploadFormSchema, Object.fromEntries(fields));
    return this.forms.upload(actor, { ...input, filename, bytes }, language);
  }

  @Get('in-use')
  @Returns(200, "Which templates come out on the plant's own form", formsInUseSchema)
  inUse(): Promise<FormsInUse> {
    return this.forms.inUse();
  }

  @Patch('in-use')
  @Refuses('form_not_found', 'form_of_other_template')
  @AdminOnly()
  @Returns(200, "Choose a template's form, or the built-in layout", formsInUseSchema)
  choose(
    @CurrentCaller() actor: Actor,
    @Body({ schema: chooseFormSchema }) choice: ChooseForm,
  ): Promise<FormsInUse> {
    return this.forms.choose(actor, choice);
  }

  @Get('placeholders')
  @AdminOnly()
  @Returns(200, 'What a form for this template can name', pageOf(placeholderSchema))
  placeholders(
    @Query({ schema: formTemplateSchema }) { template }: FormTemplate,
    @AcceptedLanguage() language: Language,
  ): Promise<Page<Placeholder>> {
    return this.forms.placeholders(template, language);
  }

  @Get('starter')
  @AdminOnly()
  @ReturnsFile('A form to begin from', DOCX_TYPE)
  async starter(@Query({ schema: starterQuerySchema }) query: StarterQuery): Promise<StreamableFile> {
    return attachment(await this.downloads.starter(query));
  }

  @Get(':version/download')
  @Refuses('form_not_found', 'validation_failed')
  @AdminOnly()
  @ReturnsFile('The form, byte for byte', DOCX_TYPE)
  async download(@Param('version', { schema: formVersionSchema }) version: number): Promise<StreamableFile> {
    return attachment(await this.downloads.original(version));
  }

  @Get(':version/sample')
  @Refuses('form_not_found', 'validation_failed')
  @AdminOnly()
  @ReturnsFile('A fictional report on the form', DOCX_TYPE)
  async sample(
    @Param('version', { schema: formVersionSchema }) version: number,
    @Query({ schema: formLanguageSchema }) { language }: FormLanguage,
  ): Promise<StreamableFile> {
    return attachment(await this.downloads.sample(version, language));
  }
}

function attachment({ filename, bytes }: WordFile): StreamableFile {
  return new StreamableFile(bytes, {
    type: DOCX_TYPE,
    disposition: contentDispositionOf(filename, 'attachment'),
  });
}
