import { AS_OF_NOW } from './cues/conversation.js';
import { hasAny } from './signals.js';
import { isQuestion, type Statement } from './statement.js';
import type { Story } from './story.js';
import { fold } from './text/fold.js';

/** What stands out among the quotes. These tell the story of a room that never reaches a cause or a fix. */
export interface Highlights {
  /** The gravest trouble reported after the onset and before any explanation. */
  worstSymptom: Statement | undefined;
  /** The weightiest thing decided or done to contain the trouble. */
  mainAction: Statement | undefined;
  /** The newest word on where things stand. */
  latest: Statement | undefined;
}

/** @param quoted in the room's order. */
export function highlightsOf(quoted: readonly Statement[], story: Story): Highlights {
  const { onset, setback, cause, finding, rebuttals, revisions, weights } = story;
  const heaviest = (candidates: Statement[]): Statement | undefined =>
    candidates.toSorted((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0))[0];

  const told = quoted.filter(
    (one) => one !== onset && !isQuestion(one) && !rebuttals.has(one) && !revisions.has(one),
  );
  const changes = new Set([...revisions.values()].flat());
  const latest = told.findLast((one) => one === setback || changes.has(one) || isNews(one));
  const explainedAt = (cause ?? finding)?.message.seq ?? Infinity;
  const certain = told.filter(({ signals, prompt }) => !signals.has('guess') && !prompt);
  return {
    worstSymptom: heaviest(certain.filter((one) => one.message.seq < explainedAt && isGraveSymptom(one))),
    mainAction: heaviest(certain.filter((one) => one !== latest && isAction(one))),
    latest,
  };
}

function isNews({ signals, quote }: Statement): boolean {
  if (hasAny(signals, 'reached', 'done', 'resumed', 'cause', 'revelation', 'unknownCause')) return true;
  if (hasAny(signals, 'request', 'guess')) return false;
  return hasAny(signals, 'measurement', 'impact', 'disposition', 'plan') || AS_OF_NOW.test(fold(quote));
}

function isGraveSymptom({ signals }: Statement): boolean {
  return (
    signals.has('fault') &&
    hasAny(signals, 'grave', 'deviation') &&
    !hasAny(signals, 'normal', 'request', 'decision', 'containment', 'repair', 'disposition', 'denial')
  );
}

function isAction({ signals }: Statement): boolean {
  return signals.has('decision') || (signals.has('containment') && !signals.has('request'));
}
