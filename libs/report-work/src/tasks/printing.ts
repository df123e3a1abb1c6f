import sharp from 'sharp';
import type { Caller } from '#libs/background';
import type { Comparison } from '#libs/contracts';
import { type OutlinedReport, outlineReport } from '#libs/outline';
import { compareDocuments, renderMarkdown, type ReportDocument } from '#libs/report-document';
import { parseSnapshot, type SnapshotJson } from '#libs/snapshot';
import { type LoadImage, renderWord } from '#libs/word';
import { renderOnForm } from '#libs/word-forms';

/** All that one version's document is made from. */
export interface Printable {
  snapshot: SnapshotJson;
  /** In place of the snapshot's own time: versions share a snapshot while the room stays the same. */
  takenAt?: string;
  report: OutlinedReport;
}

interface Photos {
  loadImage: LoadImage;
  reportDamage: (fileId: string, reason: string) => Promise<void>;
}

export function markdown(printable: Printable): string {
  return renderMarkdown(documentOf(printable));
}

export function word(
  { form, font, ...printable }: Printable & { form: Buffer | null; font: string },
  photos: Caller<Photos>,
): Promise<Buffer> {
  const options = { font, loadImage: undamaged(photos) };
  const document = documentOf(printable);
  return form ? renderOnForm(document, form, options) : renderWord(document, options);
}

export function compare({ before, after }: Record<'before' | 'after', Printable>): Comparison['sections'] {
  return compareDocuments(documentOf(before), documentOf(after));
}

function documentOf({ snapshot: json, takenAt, report }: Printable): ReportDocument {
  const snapshot = parseSnapshot(json);
  return outlineReport({ ...snapshot, taken_at: takenAt ?? snapshot.taken_at }, report);
}

/** Word would show a damaged file as a red cross, with no hint of what belonged there. */
function undamaged({ loadImage, reportDamage }: Photos): LoadImage {
  return async (wanted) => {
    const image = await loadImage(wanted);
    try {
      if (image) await sharp(image).resize(8).raw().toBuffer();
      return image;
    } catch (error) {
      await reportDamage(wanted.fileId, String(error));
      return undefined;
    }
  };
}
