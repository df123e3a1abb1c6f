import type { SnapshotMessage } from '../../collect/snapshot.js';
import { followUpsOf } from './follow-ups.js';
import { type Highlights, highlightsOf } from './highlights.js';
import { type Plot, plotOf } from './plot.js';
import { readStatements } from './read-statements.js';
import type { Statement } from './statement.js';
import { type Stoppage, stoppageOf } from './stoppage.js';
import { weigh, type Weights } from './weights.js';

/** Everything that is read from a room's messages. */
export interface Story extends Plot, Highlights, Stoppage {
  statements: Statement[];
  weights: Weights;
  followUps: ReadonlySet<Statement>;
}

export function storyOf(messages: readonly SnapshotMessage[], title = ''): Story {
  const statements = readStatements(messages);
  const reopening = messages.findLast(
    ({ event }) => event?.kind === 'status_changed' && event.to === 'active',
  );
  const plot = plotOf(statements, reopening?.seq ?? 0, title);
  const weights = weigh(statements, plot);
  return {
    ...plot,
    ...highlightsOf(statements, plot, weights),
    ...stoppageOf(statements, plot.resumption),
    followUps: followUpsOf(statements, plot),
    statements,
    weights,
  };
}

/** In order of importance. */
export function turningPointsOf(story: Story): Statement[] {
  const { cause, finding, onset, fix, recovery, latest, worstSymptom, mainAction } = story;
  const points = [cause, finding, onset, fix, recovery, latest, worstSymptom, mainAction];
  return [...new Set(points)].filter((point) => point !== undefined);
}
