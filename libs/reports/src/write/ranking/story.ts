import type { SnapshotMessage } from '../../collect/snapshot.js';
import { type Plot, plotOf } from './plot.js';
import { isQuestion, type Statement, statementsOf } from './statements.js';
import { noiseFloorOf, weigh, type Weights } from './weights.js';

/** Everything that is read from a room's messages. */
export interface Story extends Plot {
  statements: Statement[];
  weights: Weights;
  /** The newest statement of substance. */
  latest: Statement | undefined;
}

export function storyOf(messages: readonly SnapshotMessage[]): Story {
  const statements = statementsOf(messages);
  const reopening = messages.findLast(
    ({ event }) => event?.kind === 'status_changed' && event.to === 'active',
  );
  const plot = plotOf(statements, reopening?.seq ?? 0);
  const weights = weigh(statements, plot);
  const substantial = noiseFloorOf(statements.length) + 1;
  const latest = statements.findLast(
    (statement) =>
      statement === plot.setback ||
      (!isQuestion(statement) && statement.terms.size > 2 && (weights.get(statement) ?? 0) >= substantial),
  );
  return { ...plot, statements, weights, latest };
}

/** In order of importance. */
export function turningPointsOf({ cause, finding, onset, fix, recovery, latest }: Story): Statement[] {
  return [...new Set([cause, finding, onset, fix, recovery, latest])].filter((point) => point !== undefined);
}
