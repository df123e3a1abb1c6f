import { DEFAULT_TEMPLATE, type ReportContent } from '#libs/contracts';
import type { Snapshot } from '../../collect/snapshot.js';
import { templateNamed } from '../../templates/catalogue.js';
import { fitContent } from '../../templates/fit-content.js';
import type { ReportWriter, WriteOptions, WrittenReport } from '../report-writer.js';
import { type Account, accountOf } from './account.js';
import { withinAllowance } from './allowance.js';
import { sourcesOf } from './lines.js';
import { currentStatusOf, finalResolutionOf } from './outcome.js';
import { participantsOf } from './participants.js';
import { extractPassages } from './passages.js';
import { processOf } from './process.js';
import { summaryOf } from './summary.js';
import { timelineOf } from './timeline.js';

/** Writes a report without a model: it chooses and labels the room's own words, and cites each. */
export class ExtractiveWriter implements ReportWriter {
  write(
    snapshot: Snapshot,
    { language, template: name = DEFAULT_TEMPLATE }: Pick<WriteOptions, 'language'> & { template?: string },
  ): Promise<WrittenReport> {
    const template = templateNamed(name);
    const passages = extractPassages(snapshot, template, language);
    const told = sourcesOf(Object.values(passages));
    const content = withinAllowance(snapshot, (places) =>
      contentOf(accountOf(snapshot, language, places), told),
    );
    const total = snapshot.messages.length;
    return Promise.resolve({
      content: fitContent({ ...content, passages }, template),
      coverage: { total, in_full: total, digested: 0, sampled: 0, failed_digests: 0 },
    });
  }
}

function contentOf(account: Account, told: readonly number[]): ReportContent {
  return {
    summary: summaryOf(account),
    timeline: timelineOf(account),
    participants: participantsOf(account),
    resolution_process: processOf(account),
    current_status: currentStatusOf(account),
    final_resolution: finalResolutionOf(account, told),
  };
}
