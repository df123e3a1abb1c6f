import { hasAny } from './signals.js';
import type { Statement } from './statement.js';
import { wordsIn } from './text/terms.js';

/** A word must be this much commoner in talk of trouble and its remedies than in the room as a whole. */
const MIN_LIFT = 1.5;
const MIN_MENTIONS = 4;

/** Words that the room comes back to without using them everywhere. Chatter seldom has any. */
export function threadsOf(statements: readonly Statement[]): Set<string> {
  const everywhere = Math.max(6, statements.length / 50);
  return new Set(
    [...countWords(statements)].filter(([, count]) => count > 1 && count <= everywhere).map(([word]) => word),
  );
}

/** What the trouble is about: words that keep coming up when people speak of it, and less so otherwise. */
export function subjectsOf(statements: readonly Statement[]): Set<string> {
  const troubled = statements.filter(({ signals }) =>
    hasAny(signals, 'fault', 'damage', 'containment', 'done'),
  );
  const overall = countWords(statements);
  const byChance = troubled.length / statements.length;
  return new Set(
    [...countWords(troubled)]
      .filter(
        ([word, count]) => count >= MIN_MENTIONS && count >= (overall.get(word) ?? 0) * byChance * MIN_LIFT,
      )
      .map(([word]) => word),
  );
}

function countWords(statements: readonly Statement[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of statements.flatMap(({ terms }) => wordsIn(terms)))
    counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}
