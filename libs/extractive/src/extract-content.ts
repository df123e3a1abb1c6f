import type { Language, ReportContent } from '#libs/contracts';
import type { Snapshot } from '#libs/snapshot';
import { type Account, accountOf } from './account.js';
import { withinAllowance } from './allowance.js';
import { sourcesOf } from './lines.js';
import { currentStatusOf, finalResolutionOf } from './outcome.js';
import { participantsOf } from './participants.js';
import { extractPassages, type QuotedPassage } from './passages.js';
import { processOf } from './process.js';
import { summaryOf } from './summary.js';
import { timelineOf } from './timeline.js';

/** Writes a report without a model: it chooses and labels the room's own words, and cites each. */
export function extractContent(
  snapshot: Snapshot,
  language: Language,
  wanted: readonly QuotedPassage[] = [],
): ReportContent {
  const passages = extractPassages(snapshot, language, wanted);
  const told = sourcesOf(Object.values(passages));
  const content = withinAllowance(snapshot, (places) =>
    contentOf(accountOf(snapshot, language, places), told),
  );
  return { ...content, passages };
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
