import { hasAny, weightOf } from './signals.js';
import type { Statement } from './statement.js';
import type { Weights } from './weights.js';

const LOWEST_FLOOR = 2.5;
const HIGHEST_FLOOR = 9;
/** That a thing is now shut down or lost is said in few words, and is never routine. */
const FLOOR_SHARE_FOR_A_STATE = 0.6;

/** The least weight worth quoting. The more of a room's talk carries a cue, the less one cue shows. */
export function noiseFloorOf(statements: readonly Statement[]): number {
  const cued = statements.filter(({ signals }) => weightOf(signals) > 0).length;
  return Math.min(HIGHEST_FLOOR, Math.max(LOWEST_FLOOR, 8.5 * Math.log10(cued / 17)));
}

export function clears(floor: number, statement: Statement, weights: Weights): boolean {
  const share = hasAny(statement.signals, 'reached', 'grave') ? FLOOR_SHARE_FOR_A_STATE : 1;
  return (weights.get(statement) ?? 0) >= floor * share;
}
