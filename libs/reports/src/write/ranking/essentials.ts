import { lotsIn } from './lots.js';
import { hasAny } from './signals.js';
import { type Statement, versionsOf } from './statement.js';
import type { Story } from './story.js';

/** A room that brings up new codes in more messages than this is logging serial numbers. */
const MAX_FIRST_MENTIONS = 100;

/** What a report must hold however little it weighs. Telling of one LOT but not of another would mislead. */
export function essentialsOf(story: Story): Statement[] {
  const { statements, stop, furtherStops, stopOrder, restartOrder, followUps } = story;
  return [
    ...[stop, stopOrder, ...furtherStops, proofOf(story), restartOrder].filter(
      (statement) => statement !== undefined,
    ),
    ...statements.filter(isDisposition),
    // Nobody troubles to correct a figure that does not matter.
    ...statements.filter(({ corrections }) => corrections.length > 0),
    ...followUps,
    ...firstMentionsOfLots(statements).slice(0, MAX_FIRST_MENTIONS),
  ];
}

/** The last good reading between the fix and the restart. */
function proofOf({ statements, fix, resumption }: Story): Statement | undefined {
  if (!fix || !resumption) return undefined;
  return statements
    .slice(statements.indexOf(fix) + 1, statements.indexOf(resumption))
    .findLast(({ signals }) => signals.has('normal') && signals.has('measurement'));
}

function isDisposition(statement: Statement): boolean {
  return statement.passages.some(
    ({ signals }) => hasAny(signals, 'disposition', 'dispositionRefused') && !signals.has('guess'),
  );
}

function firstMentionsOfLots(statements: readonly Statement[]): Statement[] {
  const named = new Set<string>();
  return statements.filter((statement) => {
    const known = named.size;
    for (const { quote } of versionsOf(statement)) for (const lot of lotsIn(quote)) named.add(lot);
    return named.size > known;
  });
}
