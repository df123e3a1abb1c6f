import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Config } from '#libs/config';
import type { ReportContent, ReportStage } from '#libs/contracts';
import type { ReportEntity } from '#libs/database';
import { Collector } from '../collect/collector.js';
import type { Snapshot } from '../collect/snapshot.js';
import { outlineReport, renderWord } from '../render/index.js';
import { savedSnapshot } from '../report-queries.js';
import { ReportFiles } from '../upload/report-files.js';
import type { WriteOptions } from '../write/report-writer.js';
import { Writers } from '../write/writers.js';
import { ReportProgress } from './report-progress.js';
import { SavedDigests } from './saved-digests.js';

/** One attempt at one report. */
export interface Run extends Pick<WriteOptions, 'signal' | 'log'> {
  report: ReportEntity;
  showStage: (stage: ReportStage) => Promise<void>;
}

@Injectable()
export class ReportPipeline {
  constructor(
    private readonly dataSource: DataSource,
    private readonly progress: ReportProgress,
    private readonly collector: Collector,
    private readonly writers: Writers,
    private readonly digests: SavedDigests,
    private readonly files: ReportFiles,
    private readonly config: Config,
  ) {}

  /** Resumes after whatever an earlier attempt saved. The upload is what saves the render. */
  async run(run: Run): Promise<void> {
    const { report } = run;
    const snapshot =
      (await savedSnapshot(this.dataSource.manager, report.reportId)) ?? (await this.collect(run));
    const content = report.reportJson ?? (await this.write(run, snapshot));
    const docx = await this.render(run, snapshot, content);
    await this.enter(run, 'upload');
    await this.progress.complete(report, await this.files.upload(report, docx));
    await run.log(`Stored ${docx.length} bytes`);
  }

  private async collect(run: Run): Promise<Snapshot> {
    await this.enter(run, 'collect');
    const snapshot = await this.collector.collect(run.report);
    await this.progress.saveSnapshot(run.report, snapshot);
    await run.log(`Collected ${snapshot.messages.length} messages and ${snapshot.files.length} files`);
    return snapshot;
  }

  private async write(run: Run, snapshot: Snapshot): Promise<ReportContent> {
    await this.enter(run, 'write');
    const written = await this.writers.get(run.report.writer).write(snapshot, {
      ...run,
      language: run.report.language,
      digests: this.digests.of(run.report.roomId),
      showProgress: (progress) => this.progress.advance(run.report, progress),
    });
    await this.progress.saveContent(run.report, written);
    return written.content;
  }

  private async render(run: Run, snapshot: Snapshot, content: ReportContent): Promise<Buffer> {
    await this.enter(run, 'render');
    const { writer, language, checks, omittedPins, coverage } = run.report;
    return renderWord(outlineReport(snapshot, { content, writer, language, checks, omittedPins, coverage }), {
      font: this.config.reports.font,
      loadImage: (image) => this.files.loadImage(run.report.roomId, image),
    });
  }

  private async enter(run: Run, stage: ReportStage): Promise<void> {
    run.signal.throwIfAborted();
    await this.progress.enter(run.report, stage);
    await run.showStage(stage);
  }
}
