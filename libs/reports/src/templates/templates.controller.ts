import { Controller, Get } from '@nestjs/common';
import { type Language, type Page, pageOf, type ReportTemplate, reportTemplateSchema } from '#libs/contracts';
import { AcceptedLanguage, Returns } from '#libs/http';
import { TEMPLATES } from '#libs/outline';
import { presentTemplate } from './present-template.js';

@Controller('api/reports/templates')
export class TemplatesController {
  @Get()
  @Returns(200, 'The kinds of report, the default first', pageOf(reportTemplateSchema))
  list(@AcceptedLanguage() language: Language): Page<ReportTemplate> {
    return { items: TEMPLATES.map((template) => presentTemplate(template, language)), next_cursor: null };
  }
}
