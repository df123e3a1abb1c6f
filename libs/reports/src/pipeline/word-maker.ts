import { Injectable, Logger } from '@nestjs/common';
import { Config } from '#libs/config';
import { unavailablePart } from '#libs/outages';
import { ReportWork } from '#libs/report-work';
import type { SnapshotJson } from '#libs/snapshot';
import { ObjectStore } from '#libs/storage';
import { FormStore } from '../forms/form-store.js';
import type { ReportRun } from '../queue/report-run.js';
import { readWhole } from '../read-whole.js';
import { printableOf, type SavedVersion } from '../versions/saved-version.js';

/** A job waits for a store that is away, and can be stopped; a request fails at once. */
type Patience = Pick<ReportRun, 'patiently'> & Partial<Pick<ReportRun, 'signal'>>;

const AT_ONCE: Patience = { patiently: (step) => step() };

/** Makes the Word file of a version, on the form that its report was made for. */
@Injectable()
export class WordMaker {
  private readonly logger = new Logger(WordMaker.name);

  constructor(
    private readonly work: ReportWork,
    private readonly store: ObjectStore,
    private readonly forms: FormStore,
    private readonly config: Config,
  ) {}

  async make(saved: SavedVersion, snapshot: SnapshotJson, run = AT_ONCE): Promise<Buffer> {
    const { roomId, formVersion } = saved.report;
    const form = formVersion === null ? null : await run.patiently(() => this.forms.load(formVersion));
    const reportDamage = (fileId: string, reason: string): void => {
      this.logger.warn('An image could not be loaded into a report', {
        file_id: fileId,
        room_id: roomId,
        reason,
      });
    };
    // One lost photo must not cost the whole report, nor a store that is away all of its photos.
    const loadImage = ({ fileId, key }: { fileId: string; key: string }): Promise<Buffer | undefined> =>
      run.patiently(() =>
        readWhole(this.store, key).catch((error: unknown) => {
          if (unavailablePart(error)) throw error;
          reportDamage(fileId, String(error));
          return undefined;
        }),
      );
    return this.work.run(
      'word',
      { ...printableOf(saved, snapshot), form, font: this.config.reports.font },
      { signal: run.signal, callbacks: { loadImage, reportDamage } },
    );
  }
}
