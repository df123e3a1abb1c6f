import { ASSIGNMENT } from './cues/conversation.js';
import { DEADLINE } from './cues/time.js';
import type { Plot } from './plot.js';
import { hasAny } from './signals.js';
import type { Statement } from './statement.js';
import { fold } from './text/fold.js';
import { wordsIn } from './text/terms.js';

/** Fewer words than this do not say what the task is. */
const MIN_TASK_WORDS = 3;

/** Tasks that were given an owner or a due date once the trouble was understood. */
export function followUpsOf(statements: readonly Statement[], plot: Plot): Set<Statement> {
  const explanation = plot.cause ?? plot.finding;
  const understoodAt = (explanation ?? plot.fix ?? plot.recovery)?.message.seq ?? Infinity;
  const overAt = (plot.recovery ?? plot.fix)?.message.seq ?? Infinity;

  return new Set(
    statements.filter(({ message, quote, signals, terms }) => {
      const words = wordsIn(terms);
      if (message.seq <= understoodAt || words.length < MIN_TASK_WORDS) return false;
      if (hasAny(signals, 'disposition', 'guess', 'resumed', 'setback')) return false;
      const text = fold(quote);
      const isWork =
        hasAny(signals, 'prevention', 'plan', 'repair') || words.some((word) => explanation?.terms.has(word));
      const isAsked = signals.has('question') && !ASSIGNMENT.test(text);
      if (DEADLINE.test(text)) return !isAsked && (isWork || !hasAny(signals, 'impact', 'done'));
      // Before the trouble is over, a request is part of dealing with it.
      return message.seq > overAt && isWork && ASSIGNMENT.test(text) && !hasAny(signals, 'done', 'normal');
    }),
  );
}
