import type { Caller } from '#libs/background';
import type { Comparison } from '#libs/contracts';
import { type OutlinedReport, outlineReport } from '#libs/outline';
import { compareDocuments, renderMarkdown, type ReportDocument } from '#libs/report-document';
import { parseSnapshot, type SnapshotJson } from '#libs/snapshot';
import { renderWord } from '#libs/word';
import { renderOnForm } from '#libs/word-forms';
import { type Photos, withoutDamaged } from './damaged-photos.js';

/** All that one version's document is made from. */
export interface Printable {
  snapshot: SnapshotJson;
  /** In place of the snapshot's own time: versions share a snapshot while the room stays the same. */
  takenAt?: string;
  report: OutlinedReport;
}

export function markdown(printable: Printable): string {
  return renderMarkdown(documentOf(printable));
}

export function word(
  { form, font, ...printable }: Printable & { form: Buffer | null; font: string },
  photos: Caller<Photos>,
): Promise<Buffer> {
  const document = documentOf(printable);
  return withoutDamaged(photos, (loadImage) =>
    form ? renderOnForm(document, form, { loadImage }) : renderWord(document, { font, loadImage }),
  );
}

export function compare({ before, after }: Record<'before' | 'after', Printable>): Comparison['sections'] {
  return compareDocuments(documentOf(before), documentOf(after));
}

function documentOf({ snapshot: json, takenAt, report }: Printable): ReportDocument {
  const snapshot = parseSnapshot(json);
  return outlineReport({ ...snapshot, taken_at: takenAt ?? snapshot.taken_at }, report);
}
