import { Injectable } from '@nestjs/common';
import { Config } from '#libs/config';
import type { Snapshot } from '#libs/snapshot';
import { loadImages, renderWord, type WordOptions } from '#libs/word';
import { workOnRoom } from '#libs/writing';
import { FormStore } from './forms/form-store.js';
import { workOnForm } from './forms/thread/work-on-form.js';
import type { ReportRun } from './queue/report-run.js';
import { ReportFiles } from './upload/report-files.js';
import { type SavedVersion, toOutline } from './versions/saved-version.js';

/** A job waits for a store that is away, and can be stopped; a request fails at once. */
type Patience = Pick<ReportRun, 'patiently'> & Partial<Pick<ReportRun, 'signal'>>;
const AT_ONCE: Patience = { patiently: (step) => step() };

/** Makes the Word file of a version, on the form that its report was made for. */
@Injectable()
export class WordMaker {
  constructor(
    private readonly files: ReportFiles,
    private readonly forms: FormStore,
    private readonly config: Config,
  ) {}

  async make(saved: SavedVersion, snapshot: Snapshot, run = AT_ONCE): Promise<Buffer> {
    const { roomId, formVersion } = saved.report;
    const document = await workOnRoom('outline', snapshot, toOutline(saved), run.signal);
    const options: WordOptions = {
      font: this.config.reports.font,
      loadImage: (image) => run.patiently(() => this.files.loadImage(roomId, image)),
    };
    if (formVersion === null) return renderWord(document, options);
    const form = await run.patiently(() => this.forms.load(formVersion));
    const images = await loadImages(document, options.loadImage);
    return Buffer.from(await workOnForm({ task: 'render', form, input: { document, images } }, run.signal));
  }
}
