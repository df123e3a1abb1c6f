import type { ReportContent } from '#libs/contracts';
import { type Statement, turningPointsOf } from '#libs/ranking';
import type { Account } from './account.js';
import { labelled, paragraphs, quotation } from './lines.js';
import { closingStepsOf } from './outcome.js';
import { bearingOnExplanation, type Phase, phaseOf, withRevisions } from './phases.js';

const MIN_STEPS = 8;
const MAX_STEPS = 12;
/** So that one kind of step does not crowd out the others. */
const MAX_STEPS_PER_PHASE = 4;
const MAX_UNNAMED_STEPS = 2;

/** The strongest part of the timeline, each quote under the name of its step. */
export function processOf(account: Account): ReportContent['resolution_process'] {
  const { story, quoted, words } = account;
  const [steps, closing] = [stepsOf(account), closingStepsOf(account)];
  const lines = [...withRevisions(steps, story, quoted)]
    .filter(([statement]) => steps.has(statement) || !closing.has(statement))
    .map(([statement, phase]) => labelled(words.phases[phase], quotation(statement, account), words));
  return paragraphs(lines.length > 0 ? lines : [{ text: words.noSteps, sources: [] }], words);
}

function stepsOf({ ranked, story, closure, words }: Account): Map<Statement, Phase> {
  // A closed room tells these under its final resolution.
  const elsewhere: Phase[] = closure ? ['disposition', 'followUp'] : [];
  const candidates = ranked.flatMap((statement) => {
    const phase = phaseOf(statement, story);
    return phase && !elsewhere.includes(phase) ? [{ statement, phase }] : [];
  });
  const turningPoints = turningPointsOf(story);
  const turning = candidates.filter(({ statement }) => turningPoints.includes(statement));

  // The reading that points to the cause matters more than those that only show the trouble.
  const evidence = candidates.filter(
    ({ statement, phase }) => phase === 'measurement' && bearingOnExplanation(statement, story) > 0,
  );

  const best = (phase: string): typeof candidates =>
    candidates
      .filter((one) => one.phase === phase)
      .slice(0, phase === 'other' ? MAX_UNNAMED_STEPS : MAX_STEPS_PER_PHASE);
  const byPhase = Object.keys(words.phases).map(best);
  const [leading, eligible] = [new Set(byPhase.map(([first]) => first)), new Set(byPhase.flat())];
  // Each kind of step is told once before any is told twice.
  const order = new Set([
    ...turning,
    ...evidence.slice(0, 1),
    ...candidates.filter((one) => leading.has(one) && one.phase !== 'other' && one.phase !== 'decision'),
    ...candidates.filter((one) => eligible.has(one)),
  ]);
  // A room in words of its own has few steps that can be named, but as much to tell.
  for (const candidate of candidates) if (order.size < MIN_STEPS) order.add(candidate);
  return new Map([...order].slice(0, MAX_STEPS).map(({ statement, phase }) => [statement, phase]));
}
