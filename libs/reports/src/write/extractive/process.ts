import type { ReportContent } from '#libs/contracts';
import { type Statement, turningPointsOf } from '../ranking/index.js';
import type { Account } from './account.js';
import { labelled, paragraphs, quotation } from './lines.js';
import { type Phase, PHASE_LABELS, phaseOf } from './phases.js';

/** The timeline has every quote; this section keeps the few of each phase that carry the story. */
const QUOTES_PER_PHASE: Record<Phase, number> = {
  report: 1,
  symptom: 4,
  measurement: 2,
  containment: 3,
  inquiry: 2,
  setback: 1,
  finding: 1,
  cause: 1,
  repair: 3,
  check: 3,
  disposition: 2,
  followUp: 2,
  other: 3,
};

export function processOf(account: Account): ReportContent['resolution_process'] {
  const { quoted, story, closure } = account;
  // A closed room tells these under its final resolution.
  const elsewhere: Phase[] = closure ? ['disposition', 'followUp'] : [];
  const phases = (Object.keys(PHASE_LABELS) as Phase[]).filter((phase) => !elsewhere.includes(phase));
  const labels = new Map(
    phases.flatMap((phase) =>
      bestOf(phase, account).map((statement) => [statement, PHASE_LABELS[phase]] as const),
    ),
  );

  const lines = quoted.flatMap((statement) => {
    const label = labels.get(statement);
    return label ? [labelled(label, quotation(statement, story))] : [];
  });
  return paragraphs(lines.length > 0 ? lines : [{ text: '未能從對話摘錄出處理步驟。', sources: [] }]);
}

function bestOf(phase: Phase, { quoted, story }: Account): Statement[] {
  const turningPoints = turningPointsOf(story);
  const rank = (statement: Statement): number =>
    (turningPoints.includes(statement) ? 2 : 0) + (statement.message.pinned ? 1 : 0);
  const weight = (statement: Statement): number => story.weights.get(statement) ?? 0;
  return quoted
    .filter((statement) => phaseOf(statement, story) === phase)
    .sort((a, b) => rank(b) - rank(a) || weight(b) - weight(a))
    .slice(0, QUOTES_PER_PHASE[phase]);
}
