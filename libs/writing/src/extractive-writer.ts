import { DEFAULT_TEMPLATE } from '#libs/contracts';
import { extractContent } from '#libs/extractive';
import { fitContent, passagesOf, templateNamed } from '#libs/outline';
import type { Snapshot } from '#libs/snapshot';
import type { ReportWriter, WriteOptions, WrittenReport } from './report-writer.js';

/** The writer that needs no model. It reads every message, however long the room. */
export class ExtractiveWriter implements ReportWriter {
  write(
    snapshot: Snapshot,
    { language, template: name = DEFAULT_TEMPLATE }: Pick<WriteOptions, 'language'> & { template?: string },
  ): Promise<WrittenReport> {
    const template = templateNamed(name);
    const total = snapshot.messages.length;
    return Promise.resolve({
      content: fitContent(extractContent(snapshot, language, passagesOf(template)), template),
      coverage: { total, in_full: total, digested: 0, sampled: 0, failed_digests: 0 },
    });
  }
}
