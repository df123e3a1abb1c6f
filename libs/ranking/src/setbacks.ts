import { hasAny } from './signals.js';
import type { Statement } from './statement.js';
import { widthOf } from './text/split.js';
import { wordsIn } from './text/terms.js';

/** A repair is tried within this many statements. */
const RETEST_WITHIN = 5;
/** 還是有警報 needs no subject, since everyone knows it. A longer remark names its own. */
const TERSE_WIDTH = 30;

/** Every word that the trouble is still there, or back. */
export function setbacksOf(statements: readonly Statement[], onset: Statement): Statement[] {
  return statements.filter((statement, index) =>
    isSetback(statement, onset, statements.slice(Math.max(0, index - RETEST_WITHIN), index + 1)),
  );
}

/** Every trade has its own names for trouble, so "still" with the words of the onset counts too. */
function isSetback(statement: Statement, onset: Statement, recent: Statement[]): boolean {
  const { message, signals, terms, quote } = statement;
  if (message.seq <= onset.message.seq || hasAny(signals, 'disposition', 'prevention')) return false;
  const namesTrouble = wordsIn(terms).some((word) => onset.terms.has(word));
  if (signals.has('setback')) {
    const followsRepair = recent.some((one) => hasAny(one.signals, 'repair', 'resumed'));
    return namesTrouble || followsRepair || widthOf(quote) <= TERSE_WIDTH;
  }
  const saysOtherwise = hasAny(signals, 'normal', 'resumed', 'containment', 'unknownCause', 'cause');
  return signals.has('persistence') && namesTrouble && !saysOtherwise;
}
