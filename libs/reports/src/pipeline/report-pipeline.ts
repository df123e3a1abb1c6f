import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { ReportStage } from '#libs/contracts';
import { EventBus } from '#libs/events';
import { ReportProgress } from '../queue/report-progress.js';
import type { ReportRun } from '../queue/report-run.js';
import { findSnapshot, type SavedSnapshot } from '../saved-snapshots.js';
import { firstVersion } from '../versions/saved-version.js';
import { writtenPart } from '../written-part.js';
import { Collector } from './collector.js';
import { ReportFiles } from './report-files.js';
import { WordMaker } from './word-maker.js';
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
      (await run.patiently(() => findSnapshot(this.dataSource.manager, report))) ??
      (await this.stage(run, 'collect', () => this.collect(run)));
    const written =
      writtenPart(report) ?? (await this.stage(run, 'write', () => this.writing.run(run, snapshot.json)));
    const row = firstVersion(report, snapshot.requestedBy, written);
    const docx = await this.stage(run, 'render', () =>
      this.wordMaker.make({ report, row, signOff: null }, snapshot.json, run),
    );
    const key = await this.stage(run, 'upload', () => run.patiently(() => this.files.upload(report, docx)));
    await run.patiently(() => this.progress.complete(report, row, key));
    await run.log(`Stored ${docx.length} bytes`);
  }

  private async collect(run: ReportRun): Promise<SavedSnapshot> {
    const { roomId, requester } = run.report;
    const collected = await run.patiently(() => this.collector.collect(roomId, requester.displayName));
    await run.patiently(() => this.progress.saveSnapshot(run.report, collected.json, collected.roomTitle));
    await run.log(`Collected ${collected.counts.messages} messages and ${collected.counts.files} files`);
    return collected;
  }

  private async stage<Result>(
    run: ReportRun,
    stage: ReportStage,
    work: () => Promise<Result>,
  ): Promise<Result> {
    run.signal.throwIfAborted();
    await run.patiently(() => this.progress.enter(run.report, stage));
    const shown = run.showStage(stage);
    const started = performance.now();
    const result = await work();
    const seconds = (performance.now() - started) / 1000;
    this.events.publish('report.stage_finished', { stage, writer: run.report.writer, seconds });
    await shown;
    return result;
  }
}
