import { FAULT } from './cues/incident.js';
import { hasAny } from './signals.js';
import { isQuestion, type Statement } from './statement.js';
import { fold } from './text/fold.js';
import { countShared, termsOf } from './text/terms.js';

/** The trouble is named within a room's first few statements, or not in words that are recognised. */
const OPENING_LENGTH = 15;
/** With this many words and figures, a report says what is wrong and not only that something is. */
const ENOUGH_TERMS = 6;

/** The first report of the trouble: early, from whoever spoke first, in the words of the title or of a fault. */
export function onsetOf(statements: readonly Statement[], title: string): Statement | undefined {
  const opening = statements.slice(0, OPENING_LENGTH);
  const [first] = opening;
  // A room may open with "is anyone else unable to print".
  if (first && isQuestion(first) && FAULT.test(fold(first.quote))) return first;

  const titleTerms = termsOf(title);
  const fitness = ({ message, signals, terms }: Statement, index: number): number =>
    Math.min(2, countShared(terms, titleTerms), terms.size / 3) +
    (hasAny(signals, 'fault', 'damage') ? 2 : 0) +
    (3 * Math.min(ENOUGH_TERMS, terms.size)) / ENOUGH_TERMS +
    (message.sender_id === first?.message.sender_id ? 1 : 0) -
    (index > 0 && hasAny(signals, 'question', 'guess', 'cause', 'repair', 'setback') ? 4 : 0) -
    Math.sqrt(index);
  const scores = opening.map(fitness);
  return opening[scores.indexOf(Math.max(...scores))];
}
