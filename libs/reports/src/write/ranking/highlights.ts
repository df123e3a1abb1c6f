import { AS_OF_NOW } from './cues/conversation.js';
import { clears, noiseFloorOf } from './noise-floor.js';
import type { Plot } from './plot.js';
import { hasAny } from './signals.js';
import { isQuestion, type Statement } from './statement.js';
import { fold } from './text/fold.js';
import { countShared } from './text/terms.js';
import type { Weights } from './weights.js';

/** What stands out by weight. These tell the story of a room that never reaches a cause or a fix. */
export interface Highlights {
  /** The gravest trouble reported after the onset and before any explanation. */
  worstSymptom: Statement | undefined;
  /** The weightiest thing decided or done to contain the trouble. */
  mainAction: Statement | undefined;
  /** The newest word on where things stand. */
  latest: Statement | undefined;
}

const MIN_WEIGHT = 3.5;
/** News is looked for in this last share of a room. */
const CLOSING_SHARE = 1 / 5;
/** A later statement displaces the weightiest news only if it has this share of its weight. */
const DISPLACING_SHARE = 0.7;

export function highlightsOf(statements: readonly Statement[], plot: Plot, weights: Weights): Highlights {
  const weightOf = (statement: Statement | undefined): number => (statement && weights.get(statement)) ?? 0;
  const heaviest = (candidates: Statement[]): Statement | undefined =>
    candidates.toSorted((a, b) => weightOf(b) - weightOf(a))[0];

  const substantial = Math.max(MIN_WEIGHT, noiseFloorOf(statements));
  const told = statements.filter(
    (statement) =>
      statement === plot.setback ||
      (clears(substantial, statement, weights) &&
        newTermsIn(statement, plot.onset) > 2 &&
        !isQuestion(statement) &&
        !plot.rebuttals.has(statement)),
  );

  const closing = new Set(statements.slice(Math.floor(statements.length * (1 - CLOSING_SHARE))));
  const news = told.filter((statement) => statement === plot.setback || isNews(statement));
  const bar = weightOf(heaviest(news.filter((statement) => closing.has(statement)))) * DISPLACING_SHARE;
  const latest = news.findLast(
    (statement) => statement === plot.setback || weightOf(statement) >= bar || isStatusReport(statement),
  );

  const explainedAt = (plot.cause ?? plot.finding)?.message.seq ?? Infinity;
  const certain = told.filter(({ signals, prompt }) => !signals.has('guess') && !prompt);
  return {
    worstSymptom: heaviest(certain.filter((one) => one.message.seq < explainedAt && isGraveSymptom(one))),
    mainAction: heaviest(certain.filter((one) => one !== latest && isAction(one))),
    latest,
  };
}

function newTermsIn({ terms }: Statement, onset: Statement | undefined): number {
  return terms.size - (onset ? countShared(terms, onset.terms) : 0);
}

function isNews({ signals }: Statement): boolean {
  if (hasAny(signals, 'reached', 'done', 'resumed', 'cause', 'revelation', 'unknownCause')) return true;
  if (hasAny(signals, 'request', 'guess')) return false;
  return hasAny(signals, 'measurement', 'impact', 'disposition', 'plan');
}

function isStatusReport({ quote }: Statement): boolean {
  return AS_OF_NOW.test(fold(quote));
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
