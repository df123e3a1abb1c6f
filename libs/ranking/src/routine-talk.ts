import { PRESSURE, STEP } from './cues/conversation.js';
import { hasAny } from './signals.js';
import { isQuestion, type Statement } from './statement.js';
import { fold } from './text/fold.js';
import { clausesOf } from './text/split.js';
import { countShared } from './text/terms.js';

const READ_BACK_WITHIN = 3;
const READ_BACK_SHARE = 0.6;
const MIN_DICTATED_STEPS = 2;
const MIN_RECITED_NUMBERS = 4;

/** Read-backs, dictation, rows of readings and impatience. They look like work, and tell nothing of it. */
export function routineTalkOf(statements: readonly Statement[]): Set<Statement> {
  return new Set(
    statements.filter(
      (statement, index) =>
        isReadBack(statement, statements.slice(Math.max(0, index - READ_BACK_WITHIN), index)) ||
        isRecital(statement) ||
        isImpatience(statement),
    ),
  );
}

/** People repeat what they were told to show that they heard it. */
function isReadBack({ message, quote, terms, signals }: Statement, recent: Statement[]): boolean {
  if (terms.size > 0 && recent.some((earlier) => earlier.quote === quote)) return true;
  if (hasAny(signals, 'done', 'reached', 'denial', 'cause', 'normal', 'setback')) return false;
  return recent.some(
    (earlier) =>
      earlier.message.sender_id !== message.sender_id &&
      !isQuestion(earlier) &&
      countShared(terms, earlier.terms) > terms.size * READ_BACK_SHARE,
  );
}

function isImpatience({ quote, signals }: Statement): boolean {
  return PRESSURE.test(fold(quote)) && !hasAny(signals, 'measurement', 'code', 'fault', 'damage');
}

/** The steps of a procedure, or a row of readings with no verdict: of use only to whoever was at the controls. */
function isRecital({ quote, signals }: Statement): boolean {
  if (hasAny(signals, 'cause', 'deviation', 'disposition', 'decision', 'done', 'reached', 'resumed'))
    return false;
  const clauses = clausesOf(fold(quote))
    .map((clause) => clause.replace(/[,;.。 ]{1,9}$/, ''))
    .flatMap((clause) => clause.split(/(?= and )/).map((part) => part.trim()));
  if (clauses.filter((clause) => STEP.test(clause)).length >= MIN_DICTATED_STEPS) return true;
  const readings = clauses.filter((clause) => /\d/.test(clause));
  return (
    readings.length >= MIN_RECITED_NUMBERS && !hasAny(signals, 'fault', 'damage', 'normal', 'containment')
  );
}
