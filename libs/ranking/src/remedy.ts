import { hasAny } from './signals.js';
import { isQuestion, type Statement } from './statement.js';
import { countShared, figuresIn } from './text/terms.js';

/** Among more repairs than this, only one that follows from what was found wrong can be the fix. */
const MAX_UNEXPLAINED_REPAIRS = 8;
const REPAIRED_WITHIN = 40;
/** A fix is put to the test within this many statements. */
const TESTED_WITHIN = 10;

export function isRepair(statement: Statement): boolean {
  const { signals } = statement;
  return (
    signals.has('repair') &&
    (signals.has('done') || !signals.has('prevention')) &&
    !signals.has('guess') &&
    !isQuestion(statement)
  );
}

/**
 * Of several repairs, the fix is the finished one that names what was found wrong.
 * @param repairCount of the whole room, failed ones too.
 */
export function fixOf(
  statements: Statement[],
  explanation: Statement | undefined,
  repairCount: number,
): Statement | undefined {
  const namesIt = (terms: Statement['terms']): boolean =>
    explanation !== undefined && countShared(terms, explanation.terms) > 0;
  const relevance = ({ message, terms, signals }: Statement): number =>
    Math.min(3, explanation && explanation.message !== message ? countShared(terms, explanation.terms) : 0) +
    (signals.has('done') || (signals.has('deed') && namesIt(terms)) ? 3 : 0) +
    (message.sender_id === explanation?.message.sender_id && message !== explanation.message ? 1 : 0) -
    (hasAny(signals, 'prevention', 'disposition') ? 2 : 0) -
    (message.seq < (explanation?.message.seq ?? 0) ? 3 : 0);
  // Every trade has its own verbs, so whatever the finder does next counts as well.
  const actsOnIt = ({ message, signals }: Statement): boolean =>
    signals.has('deed') &&
    !signals.has('containment') &&
    message.sender_id === explanation?.message.sender_id &&
    message.seq > explanation.message.seq;
  const repairs = statements.filter((statement) => isRepair(statement) || actsOnIt(statement));
  const followsFromIt = ({ message, terms }: Statement): boolean =>
    explanation !== undefined &&
    (Math.abs(message.seq - explanation.message.seq) <= REPAIRED_WITHIN ||
      countShared(terms, explanation.terms) >= Math.max(2, terms.size / 3));
  return (repairCount > MAX_UNEXPLAINED_REPAIRS ? repairs.filter(followsFromIt) : repairs)
    .filter(
      (statement) => relevance(statement) > 0 && (explanation !== undefined || statement.terms.size > 0),
    )
    .reverse()
    .sort((a, b) => relevance(b) - relevance(a))[0];
}

export function recoveryOf(statements: Statement[], fix: Statement | undefined): Statement | undefined {
  const candidates = statements.filter(
    (statement) =>
      statement.message.seq >= (fix?.message.seq ?? 0) &&
      !isQuestion(statement) &&
      !hasAny(statement.signals, 'disposition', 'prevention') &&
      (statement.signals.has('resumed') || !statement.signals.has('impact')),
  );
  return (
    candidates.findLast(({ signals }) => signals.has('resumed')) ??
    (fix &&
      candidates.findLast(({ signals }) => signals.has('normal') && !hasAny(signals, 'fault', 'damage')))
  );
}

/** The last good reading between the fix and the restart. */
export function proofOf(
  statements: Statement[],
  fix: Statement | undefined,
  resumption: Statement | undefined,
): Statement | undefined {
  if (!fix) return undefined;
  const start = statements.indexOf(fix) + 1;
  return statements
    .slice(start, resumption ? statements.indexOf(resumption) : start + TESTED_WITHIN)
    .findLast(
      ({ signals, terms }) => signals.has('normal') && !signals.has('impact') && figuresIn(terms).length > 0,
    );
}
