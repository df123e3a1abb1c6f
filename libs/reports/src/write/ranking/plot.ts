import { FAULT } from './cues/incident.js';
import { causeOf, findingOf } from './explanation.js';
import { type Rebuttals, rebuttalsOf } from './rebuttals.js';
import { hasAny } from './signals.js';
import { isQuestion, type Statement } from './statements.js';
import { fold } from './text/fold.js';
import { countShared, wordsIn } from './text/terms.js';

/** The statements on which an incident turns. A room may have none of them. */
export interface Plot {
  /** The first word of the trouble. */
  onset: Statement | undefined;
  /** What someone called the cause, with no doubt voiced then or later. */
  cause: Statement | undefined;
  /** Failing a cause: the damage that was found, which a report must not call one. */
  finding: Statement | undefined;
  /** The last word that the trouble is still there, or back. */
  setback: Statement | undefined;
  /** The repair after which the trouble did not return. */
  fix: Statement | undefined;
  /** The last word that things work, unless the trouble returned after it. */
  recovery: Statement | undefined;
  rebuttals: Rebuttals;
}

/** The trouble is named within a room's first few statements, or not in words that are recognised. */
const OPENING_LENGTH = 15;
const FIRST_EXCHANGE_LENGTH = 5;
/** Among more repairs than this, with nothing found wrong, none can be singled out as the fix. */
const MAX_UNEXPLAINED_REPAIRS = 5;

/** @param reopenedAt the `seq` at which the room was last reopened, or 0. Nothing before it settles anything. */
export function plotOf(statements: readonly Statement[], reopenedAt: number): Plot {
  const onset = onsetOf(statements);
  const setbacks = new Set(statements.filter((statement) => onset && isSetback(statement, onset)));
  const rebuttals = new Map(rebuttalsOf(statements, setbacks));
  if (onset && !hasAny(onset.signals, 'cause', 'link')) rebuttals.delete(onset);

  const current = statements.filter(({ message }) => message.seq > reopenedAt);
  const standing = current.filter((statement) => !rebuttals.has(statement) && !setbacks.has(statement));
  const setback = [...setbacks].at(-1);
  const sinceSetback = current.filter(({ message }) => message.seq > (setback?.message.seq ?? 0));

  const cause = causeOf(standing, onset);
  const finding = cause ? undefined : findingOf(standing, onset, sinceSetback.filter(isRepair));
  const repair = fixOf(
    sinceSetback.filter((statement) => statement !== onset),
    cause ?? finding,
  );
  const recovery = recoveryOf(sinceSetback, repair);
  // 換濾網 may be an order or a report. Only what follows tells which.
  const fix = repair?.signals.has('done') || recovery ? repair : undefined;
  return { onset, cause, finding, setback, fix, recovery, rebuttals };
}

function onsetOf(statements: readonly Statement[]): Statement | undefined {
  const opening = statements.slice(0, OPENING_LENGTH);
  // A room may open with "is anyone else unable to print".
  if (opening[0] && isQuestion(opening[0]) && FAULT.test(fold(opening[0].quote))) return opening[0];

  const first = opening.find((statement) => !isQuestion(statement) && statement.terms.size > 2) ?? opening[0];
  const troubled = opening.find(({ signals }) => hasAny(signals, 'fault', 'damage') && !signals.has('guess'));
  if (!first || !troubled) return first;

  const before = opening.slice(0, opening.indexOf(troubled));
  const workHadBegun = before.some(({ signals }) => hasAny(signals, 'containment', 'repair', 'setback'));
  if (workHadBegun || troubled.signals.has('cause')) return first;

  // Whoever opens a room says why, in whatever words, and the others answer.
  const answersFirst =
    before.length < FIRST_EXCHANGE_LENGTH &&
    first.message.seq < troubled.message.seq &&
    (troubled.message.sender_id !== first.message.sender_id || hasAny(first.signals, 'measurement', 'code'));
  return answersFirst ? first : troubled;
}

/** Every trade has its own names for trouble, so "still" with the words of the onset counts too. */
function isSetback(statement: Statement, onset: Statement): boolean {
  const { message, signals, terms } = statement;
  if (message.seq <= onset.message.seq || hasAny(signals, 'disposition', 'prevention')) return false;
  if (signals.has('setback')) return true;
  const saysOtherwise = hasAny(signals, 'normal', 'resumed', 'containment', 'unknownCause', 'cause');
  if (!signals.has('persistence') || saysOtherwise) return false;
  return wordsIn(terms).some((word) => onset.terms.has(word));
}

function isRepair(statement: Statement): boolean {
  const { signals } = statement;
  return (
    signals.has('repair') && (signals.has('done') || !signals.has('prevention')) && !isQuestion(statement)
  );
}

/** Of several repairs, the fix is the finished one that names what was found wrong. */
function fixOf(statements: Statement[], explanation: Statement | undefined): Statement | undefined {
  const relevance = ({ message, terms, signals }: Statement): number =>
    Math.min(3, explanation ? countShared(terms, explanation.terms) : 0) +
    (signals.has('done') ? 3 : 0) -
    (hasAny(signals, 'prevention', 'disposition') ? 2 : 0) -
    (message.seq < (explanation?.message.seq ?? 0) ? 3 : 0);
  const repairs = statements.filter(isRepair);
  if (!explanation && repairs.length > MAX_UNEXPLAINED_REPAIRS) return undefined;
  return repairs
    .filter((statement) => relevance(statement) > 0)
    .reverse()
    .sort((a, b) => relevance(b) - relevance(a))[0];
}

function recoveryOf(statements: Statement[], fix: Statement | undefined): Statement | undefined {
  const candidates = statements.filter(
    (statement) =>
      statement.message.seq >= (fix?.message.seq ?? 0) &&
      !isQuestion(statement) &&
      !hasAny(statement.signals, 'disposition', 'prevention'),
  );
  return (
    candidates.findLast(({ signals }) => signals.has('resumed')) ??
    (fix &&
      candidates.findLast(({ signals }) => signals.has('normal') && !hasAny(signals, 'fault', 'damage')))
  );
}
