import { firstMentionsOfLots } from './lots.js';
import { hasAny } from './signals.js';
import { isQuestion, type Statement } from './statement.js';
import type { Story } from './story.js';

/** That the trouble came back is where things stand when it is among a room's last statements. */
const LAST_WORDS = 5;
const CLOSING_LENGTH = 60;
const MAX_CORRECTED = 2;
/** The share of a report's places that can go to naming LOTs, and to their fate, before the rest have had their turn. */
const LOT_SHARE = 1 / 4;

/** What comes before all that is chosen by weight, the most important first. */
export function essentialsOf(story: Story, places: number): Statement[] {
  const { statements, cause, finding, fix, proof, setback, rebuttals, weights } = story;
  const weightiest = (candidates: Statement[]): Statement[] =>
    candidates
      .filter(
        (statement) => !rebuttals.has(statement) && !statement.signals.has('guess') && !isQuestion(statement),
      )
      .sort((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0))
      .slice(0, places * LOT_SHARE);
  return [
    cause ?? finding,
    ...story.lateRulings.toReversed(),
    fix,
    proof,
    statements.slice(-LAST_WORDS).find((statement) => statement === setback),
    // However long the room, the report says where it ends.
    weightiest(statements.slice(-CLOSING_LENGTH))[0],
    // Nobody troubles to correct a figure that does not matter.
    ...statements.filter(({ corrections }) => corrections.length > 0).slice(0, MAX_CORRECTED),
    // Telling of one LOT but not of another would mislead.
    ...weightiest([...firstMentionsOfLots(statements)]),
    ...weightiest(statements.filter(isDisposition)),
    // Without it, nobody can tell how long the line stood.
    story.stop,
  ].filter((statement) => statement !== undefined);
}

function isDisposition({ signals, terms }: Statement): boolean {
  return hasAny(signals, 'disposition', 'dispositionRefused') && terms.size > 1;
}
