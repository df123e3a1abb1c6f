import { announces } from './answers.js';
import { isCorrection } from './corrections.js';
import { BARE_HEDGE } from './cues/stance.js';
import { hasAny, signalsOf } from './signals.js';
import { isOffTopic } from './small-talk.js';
import { isQuestion, millisecondsBetween, type Statement, statementOf } from './statement.js';
import { fold } from './text/fold.js';
import { FRAGMENT_BREAK, widthOf } from './text/split.js';
import { countShared } from './text/terms.js';

const MAX_FRAGMENTS = 3;
const MAX_JOINED_WIDTH = 75;
const CONTINUES_WITHIN_MS = 3 * 60_000;

/** On a phone, people send one thought as several messages. This makes it one statement again. */
export function joinFragments(statements: readonly Statement[]): Statement[] {
  const joined: Statement[] = [];
  for (const statement of statements) {
    const previous = joined.at(-1);
    if (previous && continues(previous, statement)) joined[joined.length - 1] = join(previous, statement);
    else joined.push(statement);
  }
  return joined;
}

function continues(first: Statement, next: Statement): boolean {
  const inOneBreath =
    first.message.sender_id === next.message.sender_id &&
    first.seqs.at(-1) === next.message.seq - 1 &&
    next.message.reply_to_seq === null &&
    millisecondsBetween(first, next) <= CONTINUES_WITHIN_MS;
  // One place is kept for a closing hedge.
  if (!inOneBreath || first.seqs.length > MAX_FRAGMENTS) return false;
  // 我猜 or 應該啦, sent by itself, belongs to the claim beside it.
  if (isBareHedge(first) || isBareHedge(next)) return !next.message.pinned;

  const fits = first.seqs.length < MAX_FRAGMENTS && widthOf(first.quote + next.quote) <= MAX_JOINED_WIDTH;
  const turns =
    hasAny(next.signals, 'guess', 'discovery') ||
    (next.signals.has('revelation') && !next.signals.has('link'));
  const adds = countShared(next.terms, first.terms) < next.terms.size;
  return fits && adds && first.terms.size > 1 && !turns && isFragment(first) && isFragment(next);
}

function isBareHedge({ quote }: Statement): boolean {
  return BARE_HEDGE.test(fold(quote));
}

/** It only describes. A step, a verdict or a finished sentence stands by itself. */
function isFragment(statement: Statement): boolean {
  const { message, signals, quote } = statement;
  return (
    !message.pinned &&
    message.file_id === null &&
    !/[。.!！…]$/.test(quote) &&
    !isQuestion(statement) &&
    !announces(statement) &&
    !isCorrection(statement) &&
    !isOffTopic(signals) &&
    !hasAny(signals, 'repair', 'deed', 'containment', 'resumed', 'disposition', 'prevention', 'intent') &&
    !hasAny(signals, 'cause', 'normal', 'denial', 'retraction', 'setback', 'unknownCause')
  );
}

function join(first: Statement, next: Statement): Statement {
  const text = `${first.quote}${FRAGMENT_BREAK}${next.quote}`;
  return {
    ...statementOf(first.message, { quote: text, passages: [{ text, signals: signalsOf(text) }] }),
    seqs: [...first.seqs, ...next.seqs],
  };
}
