import { cue } from './cues/cue.js';
import { BARE_HEDGE } from './cues/stance.js';
import { signalsOf } from './signals.js';
import { millisecondsBetween, type Statement, statementOf } from './statement.js';
import { fold } from './text/fold.js';
import { FRAGMENT_BREAK } from './text/split.js';

const MAX_FRAGMENTS = 3;
const CONTINUES_WITHIN_MS = 3 * 60_000;

/** Ends where no sentence can. In 是昨天做的 and 9:20停的, 的 does end one. */
const UNFINISHED = cue(
  '(?:^[^是\\d]{1,12}[出下進]來的|因為|然後|但是|可是|所以|結果|發現|如果|[^不但可於還就]是|[把跟,:])$',
  '(?:and|but|because|the|if|of|with)$',
);

/** Names a thing and says nothing of it yet, as 轉盤下面的軸承 does. */
const SUBJECT_ONLY = /^[^是我你有了在到 \d]{2,12}的[^了是到 \d啊啦喔呢欸]{1,6}$/;

/**
 * On a phone, people send one thought as several messages. Each one quoted takes a place in the report, so
 * they are joined only where one would mislead or puzzle without the other.
 */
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
  if (!inOneBreath || first.seqs.length > MAX_FRAGMENTS || next.message.pinned) return false;
  // 我猜 or 應該啦, sent by itself, belongs to the claim beside it.
  if (isBareHedge(first) || isBareHedge(next)) return true;
  // The reasons given for a guess are part of the guess.
  const explainsGuess = first.signals.has('guess') && next.signals.has('link');
  const text = fold(first.quote);
  const isUnfinished = UNFINISHED.test(text) || (first.signals.size === 0 && SUBJECT_ONLY.test(text));
  return first.seqs.length < MAX_FRAGMENTS && (explainsGuess || isUnfinished);
}

function isBareHedge({ quote }: Statement): boolean {
  return BARE_HEDGE.test(fold(quote));
}

function join(first: Statement, next: Statement): Statement {
  const text = `${first.quote}${FRAGMENT_BREAK}${next.quote}`;
  return {
    ...statementOf(first.message, { quote: text, passages: [{ text, signals: signalsOf(text) }] }),
    seqs: [...first.seqs, ...next.seqs],
  };
}
