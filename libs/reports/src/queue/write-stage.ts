import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { ReportContent } from '#libs/contracts';
import { DigestEntity, insertUnlessTaken } from '#libs/database';
import type { OutlinedReport } from '#libs/outline';
import { Writers } from '#libs/report-work';
import type { Snapshot } from '#libs/snapshot';
import { checkAndCorrect, type DigestStore, type WriteOptions } from '#libs/writing';
import { ReportProgress } from './report-progress.js';
import type { ReportRun } from './report-run.js';

/** Each digest, the draft and the checked report are saved as they come, so that none is paid for twice. */
@Injectable()
export class WriteStage {
  constructor(
    private readonly dataSource: DataSource,
    private readonly progress: ReportProgress,
    private readonly writers: Writers,
  ) {}

  async run(run: ReportRun, snapshot: Snapshot): Promise<OutlinedReport> {
    const { report } = run;
    const draft = report.reportJson ?? (await this.draft(run, snapshot));
    const writer = this.writers.get(report.writer);
    const checked = await checkAndCorrect(writer, snapshot, draft, this.optionsFor(run));
    await run.patiently(() => this.progress.saveChecked(report, checked));
    return {
      ...checked,
      writer: report.writer,
      language: report.language,
      coverage: report.coverage,
      template: report.template,
    };
  }

  private async draft(run: ReportRun, snapshot: Snapshot): Promise<ReportContent> {
    const written = await this.writers.get(run.report.writer).write(snapshot, this.optionsFor(run));
    await run.patiently(() => this.progress.saveDraft(run.report, written));
    return written.content;
  }

  private optionsFor(run: ReportRun): WriteOptions {
    return {
      language: run.report.language,
      template: run.report.template,
      signal: run.signal,
      log: (line) => run.log(line),
      showProgress: (progress) => run.patiently(() => this.progress.advance(run.report, progress)),
      digests: this.digestsFor(run),
    };
  }

  private digestsFor(run: ReportRun): DigestStore {
    const { manager } = this.dataSource;
    const { roomId } = run.report;
    return {
      async get(digestKey) {
        return (await run.patiently(() => manager.findOneBy(DigestEntity, { roomId, digestKey })))?.content;
      },
      async set(digestKey, content) {
        const digest = { roomId, digestKey, content, createdAt: new Date() };
        await run.patiently(() => insertUnlessTaken(manager, DigestEntity, digest));
      },
    };
  }
}
