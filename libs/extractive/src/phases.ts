import { hasAny, isHeldBack, isQuestion, type Statement, type Story, wordsIn } from '#libs/ranking';
import type { Wording } from './wording.js';

/** Within this many messages of the explanation, people are still speaking of it. */
const SAME_DISCUSSION = 10;

export type Phase = keyof Wording['phases'];

/** The part that a statement plays, `other` where its words do not show which, or null where it is no step at all. */
export function phaseOf(statement: Statement, story: Story): Phase | null {
  const { signals, message } = statement;
  if (statement === story.cause) return 'cause';
  if (statement === story.finding) return 'finding';
  if (statement === story.onset) return 'report';
  if (statement === story.fix) return 'repair';
  if (statement === story.recovery) return 'check';
  if (story.followUps.has(statement)) return 'followUp';
  if (isQuestion(statement) || signals.has('guess')) return null;
  if (story.rebuttals.has(statement)) return signals.has('done') ? 'inquiry' : null;
  if (statement === story.setback) return 'setback';
  if (statement === story.stopOrder || (statement === story.stop && story.stopOrder)) return 'containment';
  if (statement === story.restartOrder) return 'decision';
  if (isHeldBack(statement)) return 'other';

  const follows = (point: Statement | undefined): boolean =>
    point !== undefined && message.seq > point.message.seq;
  const understood = follows(story.cause ?? story.finding) || follows(story.fix);
  if (hasAny(signals, 'denial', 'unknownCause')) return 'inquiry';
  if (signals.has('disposition')) return 'disposition';
  if (signals.has('prevention') && understood && !signals.has('normal')) return 'followUp';
  if (signals.has('containment') && !follows(story.recovery)) return 'containment';
  if (signals.has('done') && !signals.has('persistence')) return 'repair';
  if (signals.has('normal') && follows(story.fix) && !hasAny(signals, 'fault', 'damage')) return 'check';
  if (signals.has('decision')) return 'decision';
  if (!follows(story.fix) && addsToExplanation(statement, story)) return 'finding';
  if (understood || hasAny(signals, 'cause', 'link', 'revelation', 'plan', 'request')) return 'other';
  if (signals.has('deviation')) return 'measurement';
  // Damage may be the trouble itself or a clue to it, and a short answer may be about anything.
  const isTrouble = signals.has('fault') || (signals.has('damage') && namesTrouble(statement, story));
  return isTrouble && !statement.prompt && statement.terms.size > 1 && !hasAny(signals, 'normal', 'repair')
    ? 'symptom'
    : 'other';
}

/** The steps of a section, with every quote that changes a disposition among them, in the room's order. */
export function withRevisions(
  steps: ReadonlyMap<Statement, Phase>,
  story: Story,
  quoted: Statement[],
): Map<Statement, Phase> {
  const told = new Map<Statement, Phase>();
  const due = new Set<Statement>();
  for (const statement of quoted) {
    const phase = steps.get(statement) ?? (due.has(statement) ? 'disposition' : undefined);
    if (!phase) continue;
    told.set(statement, phase);
    for (const revision of story.revisions.get(statement) ?? []) due.add(revision);
  }
  return told;
}

/** More damage to the same part, the slip behind it, or the chain from it to the trouble. */
function addsToExplanation(statement: Statement, story: Story): boolean {
  const { signals, message } = statement;
  const explanation = story.cause ?? story.finding;
  if (!explanation) return false;
  const shared = bearingOnExplanation(statement, story);
  const isNear = Math.abs(message.seq - explanation.message.seq) <= SAME_DISCUSSION;
  if (signals.has('lapse') && (shared > 0 || (isNear && message.sender_id === explanation.message.sender_id)))
    return true;
  return signals.has('damage') && (shared > 1 || (isNear && signals.has('link')));
}

/** How many words it shares with the explanation, other than those of the first report. */
export function bearingOnExplanation({ terms }: Statement, { cause, finding, onset }: Story): number {
  const explanation = cause ?? finding;
  return wordsIn(terms).filter((word) => explanation?.terms.has(word) && !onset?.terms.has(word)).length;
}

function namesTrouble({ terms }: Statement, { onset }: Story): boolean {
  return wordsIn(terms).some((word) => onset?.terms.has(word));
}
