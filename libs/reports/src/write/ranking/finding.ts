import { claimsToExplain } from './cause.js';
import { ERRAND } from './cues/conversation.js';
import { hasAny } from './signals.js';
import type { Statement } from './statement.js';
import { fold } from './text/fold.js';
import { countShared, wordsIn } from './text/terms.js';

/** More messages than this after the onset, damage may belong to another matter. */
const SAME_MATTER_WITHIN = 300;
/** Further apart than this, a word shared with a repair is chance. */
const REPAIRED_WITHIN = 150;
/** How many messages a repair can follow a remark by and still show that the remark named the fault. */
const ACTED_ON_WITHIN = 25;
/** This soon after, a repair says "it" and need not name the part. */
const ACTED_ON_AT_ONCE = 10;

/** What later messages make of a statement. */
interface Sequel {
  /** How many of its words, other than the onset's, a repair takes up. */
  repairedWords: number;
  /** The next repair by its speaker, when that comes soon. */
  ownRepair: Statement | undefined;
  /** Someone rules out a thing that it names. */
  denied: boolean;
}

/**
 * What was found wrong and is tied to the trouble: told as the answer, said to have led to it, or repaired.
 * @param repairs those after which the trouble did not return.
 */
export function findingOf(
  standing: readonly Statement[],
  onset: Statement | undefined,
  repairs: readonly Statement[],
): Statement | undefined {
  // The sequels run from last to first, so that the later of two equals wins.
  return [...sequelsOf(standing, onset, new Set(repairs))]
    .filter(([statement]) => statement !== onset && !hasAny(statement.signals, 'prevention', 'disposition'))
    .map(([statement, sequel]) => ({ statement, strength: strengthOf(statement, sequel, onset) }))
    .filter(({ statement, strength }) => strength > 0 && claimsToExplain(statement, onset))
    .sort((a, b) => b.strength - a.strength)[0]?.statement;
}

function strengthOf(statement: Statement, sequel: Sequel, onset: Statement | undefined): number {
  const { message, signals, terms, passages } = statement;
  const linked = passages.some((one) => one.signals.has('link') && hasAny(one.signals, 'damage', 'fault'));
  const discovered = passages.some((one) => one.signals.has('discovery') && one.signals.has('damage'));
  const revealed = signals.has('revelation');
  const onTopic = onset !== undefined && countShared(terms, onset.terms) > 0;
  const repaired = Math.min(hasAny(signals, 'done', 'deed') ? 1 : 2, sequel.repairedWords);

  const isRemote = message.seq - (onset?.message.seq ?? 0) > SAME_MATTER_WITHIN;
  if (isRemote && !(onTopic && (linked || revealed))) return 0;
  if (signals.has('containment') && !linked && !discovered && !revealed) return 0;
  if (signals.has('damage'))
    return (revealed ? 3 : 0) + (linked ? 3 : 0) + (discovered ? 2 : 0) + repaired * 1.5;

  if (sequel.denied || hasAny(signals, 'impact', 'containment', 'intent', 'request', 'normal', 'question'))
    return 0;
  // People also find their gloves, so "found it" is not enough.
  if (revealed && (hasAny(signals, 'fault', 'deviation') || onTopic || repaired > 0)) return 3 + repaired;
  if (signals.has('repair')) return 0;
  // A fault alone is more often the symptom again, or its consequence.
  if (signals.has('fault')) return (linked && onTopic ? 2 : 0) + repaired / 2;
  return isDiagnosis(statement, sequel)
    ? (revealed ? 1.5 : 0.1) + (signals.has('link') ? 0.3 : 0) + repaired / 10
    : 0;
}

/** In words that no list holds: someone says how things are with a part, and then puts that part right. */
function isDiagnosis({ message, signals, terms, quote, prompt }: Statement, { ownRepair }: Sequel): boolean {
  if (!ownRepair || terms.size < 3 || ERRAND.test(fold(quote))) return false;
  if (hasAny(signals, 'deed', 'plan', 'denial', 'retraction')) return false;
  if (signals.has('revelation')) return true;
  if (signals.has('link') && ownRepair.message.seq - message.seq <= ACTED_ON_AT_ONCE) return true;
  const repaired = new Set(stemsOf(ownRepair));
  const namesPart = wordsIn(terms).some((word) => repaired.has(stemOf(word)));
  return namesPart && !prompt && !signals.has('measurement');
}

/** Walks backwards, so that each statement meets all later ones at the cost of a few look-ups. */
function sequelsOf(
  statements: readonly Statement[],
  onset: Statement | undefined,
  repairs: ReadonlySet<Statement>,
): Map<Statement, Sequel> {
  const sequels = new Map<Statement, Sequel>();
  const repairedAt = new Map<string, number>();
  const deniedStems = new Set<string>();
  const nextRepairs = new Map<string, Statement>();
  for (const statement of statements.toReversed()) {
    const { message, signals, terms } = statement;
    if (repairs.has(statement)) for (const stem of stemsOf(statement)) repairedAt.set(stem, message.seq);
    const stems = wordsIn(terms)
      .filter((word) => !onset?.terms.has(word))
      .map(stemOf);
    const next = nextRepairs.get(message.sender_id);
    sequels.set(statement, {
      repairedWords: stems.filter(
        (stem) => (repairedAt.get(stem) ?? Infinity) - message.seq <= REPAIRED_WITHIN,
      ).length,
      ownRepair: next && next.message.seq - message.seq <= ACTED_ON_WITHIN ? next : undefined,
      denied: stems.some((stem) => deniedStems.has(stem)),
    });
    if (repairs.has(statement) && hasAny(signals, 'done', 'deed'))
      nextRepairs.set(message.sender_id, statement);
    if (signals.has('denial')) for (const stem of stems) deniedStems.add(stem);
  }
  return sequels;
}

function stemsOf({ terms }: Statement): string[] {
  return wordsIn(terms).map(stemOf);
}

/** People shorten a word once it has been said: "certificate", then "cert". */
function stemOf(word: string): string {
  return word.slice(0, 4);
}
