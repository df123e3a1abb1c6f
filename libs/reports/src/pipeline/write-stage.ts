import { Injectable, Logger } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Config } from '#libs/config';
import { DigestEntity, insertUnlessTaken } from '#libs/database';
import type { OutlinedReport } from '#libs/outline';
import { ReportWork, type WritingCallbacks } from '#libs/report-work';
import type { SnapshotJson } from '#libs/snapshot';
import { ReportProgress } from '../queue/report-progress.js';
import type { ReportRun } from '../queue/report-run.js';

/** Each digest, the draft and the checked report are saved as they come, so that none is paid for twice. */
@Injectable()
export class WriteStage {
  private readonly logger = new Logger(WriteStage.name);

  constructor(
    private readonly dataSource: DataSource,
    private readonly progress: ReportProgress,
    private readonly work: ReportWork,
    private readonly config: Config,
  ) {}

  async run(run: ReportRun, snapshot: SnapshotJson): Promise<OutlinedReport> {
    const { report, signal } = run;
    const { writer, language, template } = report;
    const { dify, reports } = this.config;
    const checked = await this.work.run(
      'write',
      { settings: { dify, reports }, writer, language, template, snapshot, draft: report.reportJson },
      { signal, callbacks: this.callbacksFor(run) },
    );
    await run.patiently(() => this.progress.saveChecked(report, checked));
    return { ...checked, writer, language, template, coverage: report.coverage };
  }

  private callbacksFor(run: ReportRun): WritingCallbacks {
    const { manager } = this.dataSource;
    const { roomId } = run.report;
    return {
      log: (line) => run.log(line),
      warn: (message, fields) => this.logger.warn(message, fields),
      showProgress: (progress) => run.patiently(() => this.progress.advance(run.report, progress)),
      saveDraft: (draft) => run.patiently(() => this.progress.saveDraft(run.report, draft)),
      async getDigest(digestKey) {
        return (await run.patiently(() => manager.findOneBy(DigestEntity, { roomId, digestKey })))?.content;
      },
      async setDigest(digestKey, content) {
        const digest = { roomId, digestKey, content, createdAt: new Date() };
        await run.patiently(() => insertUnlessTaken(manager, DigestEntity, digest));
      },
    };
  }
}
