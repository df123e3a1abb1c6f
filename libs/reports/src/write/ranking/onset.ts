import { FAULT } from './cues/incident.js';
import { hasAny } from './signals.js';
import { isQuestion, type Statement } from './statement.js';
import { fold } from './text/fold.js';
import { countShared, termsOf, wordsIn } from './text/terms.js';

/** The trouble is named within a room's first few statements, or not in words that are recognised. */
const OPENING_LENGTH = 15;
const FIRST_EXCHANGE_LENGTH = 5;

/** The first word of the trouble. */
export function onsetOf(statements: readonly Statement[], title: string): Statement | undefined {
  const opening = statements.slice(0, OPENING_LENGTH);
  // A room may open with "is anyone else unable to print".
  if (opening[0] && isQuestion(opening[0]) && FAULT.test(fold(opening[0].quote))) return opening[0];

  const first = opening.find((statement) => !isQuestion(statement) && statement.terms.size > 2) ?? opening[0];
  const troubled = opening.find(({ signals }) => hasAny(signals, 'fault', 'damage') && !signals.has('guess'));
  if (!first || !troubled) return first;

  const before = opening.slice(0, opening.indexOf(troubled));
  const titleWords = new Set(wordsIn(termsOf(title)));
  const titled = before.find((one) => !isQuestion(one) && countShared(one.terms, titleWords) > 1);
  if (titled) return titled;

  const workHadBegun = before.some(({ signals }) => hasAny(signals, 'containment', 'repair', 'setback'));
  if (workHadBegun || troubled.signals.has('cause')) return first;

  // Whoever opens a room says why, in whatever words, and the others answer.
  const answersFirst =
    before.length < FIRST_EXCHANGE_LENGTH &&
    first.message.seq < troubled.message.seq &&
    (troubled.message.sender_id !== first.message.sender_id || hasAny(first.signals, 'measurement', 'code'));
  return answersFirst ? first : troubled;
}
