import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { ReportStage } from '#libs/contracts';
import { EventBus } from '#libs/events';
import type { Snapshot } from '#libs/snapshot';
import { Collector } from '../collect/collector.js';
import { savedSnapshot } from '../report-queries.js';
import { ReportFiles } from '../upload/report-files.js';
import { firstVersion } from '../versions/saved-version.js';
import { WordMaker } from '../word-maker.js';
import { writtenPart } from '../written-part.js';
import { ReportProgress } from './report-progress.js';
import type { ReportRun } from './report-run.js';
import { WriteStage } from './write-stage.js';

@Injectable()
export class ReportPipeline {
  constructor(
    private readonly dataSource: DataSource,
    private readonly progress: ReportProgress,
    private readonly collector: Collector,
    private readonly writing: WriteStage,
    private readonly wordMaker: WordMaker,
    private readonly files: ReportFiles,
    private readonly events: EventBus,
  ) {}

  /** Resumes after whatever an earlier attempt saved. The upload is what saves the render. */
  async run(run: ReportRun): Promise<void> {
    const { report } = run;
    const snapshot =
      (await run.patiently(() => savedSnapshot(this.dataSource.manager, report))) ??
      (await this.stage(run, 'collect', () => this.collect(run)));
    const written =
      writtenPart(report) ?? (await this.stage(run, 'write', () => this.writing.run(run, snapshot)));
    const row = firstVersion(report, snapshot, written);
    const docx = await this.stage(run, 'render', () =>
      this.wordMaker.make({ report, row, signOff: null }, snapshot, run),
    );
    const key = await this.stage(run, 'upload', () => run.patiently(() => this.files.upload(report, docx)));
    await run.patiently(() => this.progress.complete(report, row, key));
    await run.log(`Stored ${docx.length} bytes`);
  }

  private async collect(run: ReportRun): Promise<Snapshot> {
    const snapshot = await run.patiently(() => this.collector.collect(run.report));
    await run.patiently(() => this.progress.saveSnapshot(run.report, snapshot));
    await run.log(`Collected ${snapshot.messages.length} messages and ${snapshot.files.length} files`);
    return snapshot;
  }

  private async stage<Result>(
    run: ReportRun,
    stage: ReportStage,
    work: () => Promise<Result>,
  ): Promise<Result> {
    run.signal.throwIfAborted();
    await run.patiently(() => this.progress.enter(run.report, stage));
    await run.showStage(stage);
    const started = performance.now();
    const result = await work();
    const seconds = (performance.now() - started) / 1000;
    this.events.publish('report.stage_finished', { stage, writer: run.report.writer, seconds });
    return result;
  }
}
