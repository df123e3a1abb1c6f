import type { Evidence } from './evidence.js';
import { routineTalkOf } from './routine-talk.js';
import { hasAny, type Signal, weightOf } from './signals.js';
import type { Statement } from './statement.js';
import { type Clue, WEIGHT_TABLE } from './weight-table.js';

/** For each statement, a likelihood from 0 to 1. */
export type Weights = ReadonlyMap<Statement, number>;

const CLUES = Object.keys(WEIGHT_TABLE) as Clue[];

/** The table was fitted on rooms of fewer statements than this, and counts for less in a longer one. */
const FITTED_LENGTH = 200;
const LEAST_TRUST = 0.15;

const EVENTS = new Set<Signal>([
  ...(['fault', 'damage', 'deviation', 'grave', 'cause'] as const),
  ...(['decision', 'containment', 'reached', 'done', 'resumed', 'disposition'] as const),
]);
/** The weight of events at which a statement is as likely as not to matter. */
const EVENTFUL = 11;
/** Early trouble is what the incident is, and the end is where it stands. Between them much is a side matter. */
const END_BONUS = 5;

/** How likely each statement is to tell a key fact, and how likely to tell what was behind the trouble. */
export function weigh(evidence: ReadonlyMap<Statement, Evidence>): { facts: Weights; explanations: Weights } {
  const routine = routineTalkOf([...evidence.keys()]);
  const likelihoods = (logOddsOf: (clues: Evidence, statement: Statement) => number): Weights =>
    new Map(
      Array.from(evidence, ([statement, clues]) => [
        statement,
        routine.has(statement) ? 0 : 1 / (1 + Math.exp(-logOddsOf(clues, statement))),
      ]),
    );

  // Among thousands of messages, hundreds are long and full of new figures. Only what happened sets one apart.
  const trust = Math.max(LEAST_TRUST, Math.min(1, 1 - Math.log10(evidence.size / FITTED_LENGTH)));
  return {
    facts: likelihoods((clues, one) => trust * byTable(clues, 0) + (1 - trust) * byEvents(one, clues)),
    explanations: likelihoods((clues) => byTable(clues, 1)),
  };
}

function byTable(clues: Evidence, column: 0 | 1): number {
  return CLUES.reduce((sum, clue) => sum + WEIGHT_TABLE[clue][column] * Number(clues[clue]), 0);
}

function byEvents({ passages }: Statement, { opening, closing }: Evidence): number {
  const weights = passages.map(({ signals }) => {
    const isAside = hasAny(signals, 'guess', 'question', 'request') && !signals.has('decision');
    return weightOf(new Set([...signals].filter((signal) => EVENTS.has(signal)))) / (isAside ? 2 : 1);
  });
  return Math.max(...weights) + END_BONUS * (Number(opening) + Math.sqrt(Number(closing))) - EVENTFUL;
}
