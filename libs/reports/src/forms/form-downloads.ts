import { Injectable } from '@nestjs/common';
import { Config } from '#libs/config';
import type { Language, StarterQuery } from '#libs/contracts';
import { Wording } from '#libs/report-document';
import { ReportWork } from '#libs/report-work';
import { findTemplate } from '../templates/find-template.js';
import { FormStore } from './form-store.js';

export interface WordFile {
  filename: string;
  bytes: Buffer;
}

@Injectable()
export class FormDownloads {
  constructor(
    private readonly forms: FormStore,
    private readonly work: ReportWork,
    private readonly config: Config,
  ) {}

  async starter({ template, language }: StarterQuery): Promise<WordFile> {
    const title = findTemplate(template).title[language];
    return {
      filename: new Wording(language).say(`${title}_起始表單.docx`, `${title} starter form.docx`),
      bytes: await this.work.run('starterForm', { template, language, font: this.config.reports.font }),
    };
  }

  async original(version: number): Promise<WordFile> {
    const { filename } = await this.forms.find(version);
    return { filename, bytes: await this.forms.load(version) };
  }

  async sample(version: number, language: Language): Promise<WordFile> {
    const { template } = await this.forms.find(version);
    const form = await this.forms.load(version);
    return {
      filename: new Wording(language).say(`表單第${version}版_試印.docx`, `Form ${version} sample.docx`),
      bytes: await this.work.run('sampleOnForm', { form, template, language }),
    };
  }
}
