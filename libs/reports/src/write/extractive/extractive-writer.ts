import type { ReportContent } from '#libs/contracts';
import type { Snapshot } from '../../collect/snapshot.js';
import type { ReportWriter, WriteOptions, WrittenReport } from '../report-writer.js';
import { type Account, accountOf } from './account.js';
import { withinAllowance } from './allowance.js';
import { currentStatusOf, finalResolutionOf } from './outcome.js';
import { participantsOf } from './participants.js';
import { processOf } from './process.js';
import { summaryOf } from './summary.js';
import { timelineOf } from './timeline.js';

/** Writes a report without a model: it chooses and labels the room's own words, and cites each. */
export class ExtractiveWriter implements ReportWriter {
  write(snapshot: Snapshot, { language }: Pick<WriteOptions, 'language'>): Promise<WrittenReport> {
    const total = snapshot.messages.length;
    return Promise.resolve({
      content: withinAllowance(snapshot, (places) => contentOf(accountOf(snapshot, language, places))),
      coverage: { total, in_full: total, digested: 0, sampled: 0, failed_digests: 0 },
    });
  }
}

function contentOf(account: Account): ReportContent {
  return {
    summary: summaryOf(account),
    timeline: timelineOf(account),
    participants: participantsOf(account),
    resolution_process: processOf(account),
    current_status: currentStatusOf(account),
    final_resolution: finalResolutionOf(account),
  };
}
