import { STEP } from './cues/conversation.js';
import { hasAny } from './signals.js';
import { isQuestion, type Statement } from './statement.js';
import { fold } from './text/fold.js';
import { clausesOf } from './text/split.js';
import { countShared } from './text/terms.js';

const READ_BACK_WITHIN = 3;
const READ_BACK_SHARE = 0.6;
const MIN_DICTATED_STEPS = 2;
const MIN_RECITED_NUMBERS = 4;

/** People repeat what they were told to show that they heard it. Maps each read-back to what it repeats. */
export function readBacksOf(statements: readonly Statement[]): Map<Statement, Statement> {
  return new Map(
    statements.flatMap((statement, index) => {
      const { message, terms, signals } = statement;
      if (hasAny(signals, 'done', 'reached', 'denial', 'cause', 'normal', 'setback')) return [];
      const original = statements
        .slice(Math.max(0, index - READ_BACK_WITHIN), index)
        .find(
          (earlier) =>
            earlier.message.sender_id !== message.sender_id &&
            !isQuestion(earlier) &&
            countShared(terms, earlier.terms) > terms.size * READ_BACK_SHARE,
        );
      return original ? [[statement, original] as const] : [];
    }),
  );
}

/** The steps of a procedure, or a row of readings with no verdict: of use only to whoever was at the controls. */
export function isRecital({ quote, signals }: Statement): boolean {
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
