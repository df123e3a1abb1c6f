import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { StartupError } from '#libs/config';
import { DEFAULT_TEMPLATE } from '#libs/contracts';
import { UserEntity } from '#libs/database';
import { ReportDocuments, ReportsService } from '#libs/reports';
import { SampleLoader } from './sample-loader.js';

const WAIT_LIMIT_MS = 60_000;

@Injectable()
export class SampleReport {
  constructor(
    private readonly dataSource: DataSource,
    private readonly loader: SampleLoader,
    private readonly reports: ReportsService,
    private readonly documents: ReportDocuments,
  ) {}

  /** Loads the sample and has the queue make its report, without AI, as an administrator would. */
  async make(template = DEFAULT_TEMPLATE): Promise<Readable> {
    const actor = await this.dataSource.manager.findOneByOrFail(UserEntity, {
      isAdmin: true,
      disabled: false,
    });
    const { room_id } = await this.loader.load(actor);
    const { report_id } = await this.reports.generate(
      actor,
      room_id,
      { writer: 'extractive', language: 'zh-TW', template, use_form: true },
      'en',
    );

    const deadline = Date.now() + WAIT_LIMIT_MS;
    while (Date.now() < deadline) {
      await sleep(100);
      const { status, technicalError } = await this.reports.find(actor, room_id, report_id);
      if (status === 'completed') return (await this.documents.word(actor, room_id, report_id)).content;
      if (status === 'failed')
        throw new StartupError(`The sample's report failed: ${String(technicalError)}`);
    }
    throw new StartupError("No worker made the sample's report. Is RUN_WORKER false?");
  }
}
