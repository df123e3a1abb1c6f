import { accountsFor, claimsToExplain } from './cause.js';
import { ERRAND } from './cues/conversation.js';
import { isRepair } from './remedy.js';
import { hasAny } from './signals.js';
import type { Statement } from './statement.js';
import { fold } from './text/fold.js';
import { wordsIn } from './text/terms.js';
import type { Weights } from './weights.js';

/** More messages than this after the onset, what is found wrong may belong to another matter. */
const SAME_MATTER_WITHIN = 300;
/** How many statements a repair can follow a remark by and still show that the remark named the fault. */
const ACTED_ON_WITHIN = 25;
const ACTED_ON_AT_ONCE = 10;
const MAX_CANDIDATES = 5;
/** A statement this likely to be the explanation needs no word or repair to show it. */
const LIKELY = 0.15;

/**
 * What was found wrong and is tied to the trouble: the likeliest explanation that its speaker stands by.
 * @param standing the statements that nothing later put in doubt.
 */
export function findingOf(
  standing: readonly Statement[],
  onset: Statement | undefined,
  likelihoods: Weights,
): Statement | undefined {
  const likelihoodOf = (statement: Statement): number => likelihoods.get(statement) ?? 0;
  const onsetAt = onset?.message.seq ?? 0;
  const stillUnknownAt = standing.findLast(({ signals }) => signals.has('unknownCause'))?.message.seq ?? 0;
  const candidates = standing
    .filter(
      ({ message, signals }) =>
        message.seq > onsetAt &&
        message.seq <= onsetAt + SAME_MATTER_WITHIN &&
        // Damage that someone saw stays a finding, though the room goes on to call the cause unknown.
        (message.seq > stillUnknownAt || signals.has('damage')) &&
        !hasAny(signals, 'prevention', 'disposition', 'resumed', 'request'),
    )
    .sort((a, b) => likelihoodOf(b) - likelihoodOf(a))
    .slice(0, MAX_CANDIDATES);

  return candidates.find((statement) => {
    const next = standing.indexOf(statement) + 1;
    const later = standing.slice(next, next + ACTED_ON_WITHIN);
    const isDenied = later.some((one) => one.signals.has('denial') && sharesWord(statement, one, onset));
    const isRepaired = later.some((one) => actsOn(statement, one, onset));
    const isShown =
      likelihoodOf(statement) >= LIKELY ||
      isToldAsOne(statement, isRepaired) ||
      accountsFor(statement, onset);
    return isShown && !isDenied && claimsToExplain(statement, onset);
  });
}

/** Its words say so, or it tells how things were with a part that was then put right. */
function isToldAsOne({ signals, quote, terms }: Statement, isRepaired: boolean): boolean {
  const explains = hasAny(signals, 'link', 'revelation');
  if (signals.has('containment') && !explains) return false;
  if (signals.has('damage')) return explains || isRepaired || signals.has('discovery');
  if (explains && hasAny(signals, 'fault', 'deviation')) return true;
  const isAboutSomethingElse =
    hasAny(signals, 'impact', 'intent', 'request', 'normal', 'repair', 'deed', 'measurement', 'denial') ||
    ERRAND.test(fold(quote));
  return isRepaired && (explains || terms.size > 2) && !isAboutSomethingElse;
}

/** A repair names the part, unless it comes from someone who has just explained what was wrong with it. */
function actsOn(remark: Statement, later: Statement, onset: Statement | undefined): boolean {
  if (!isRepair(later) && !later.signals.has('deed')) return false;
  const followsAtOnce =
    hasAny(remark.signals, 'link', 'revelation') &&
    later.message.sender_id === remark.message.sender_id &&
    later.message.seq - remark.message.seq <= ACTED_ON_AT_ONCE;
  return (followsAtOnce && remark.terms.size > 2) || sharesWord(remark, later, onset);
}

/** Other than those of the onset. People shorten a word once it has been said: "certificate", then "cert". */
function sharesWord(first: Statement, second: Statement, onset: Statement | undefined): boolean {
  const stemsOf = ({ terms }: Statement): string[] =>
    wordsIn(terms)
      .filter((word) => !onset?.terms.has(word))
      .map((word) => word.slice(0, 4));
  const stems = new Set(stemsOf(first));
  return stemsOf(second).some((stem) => stems.has(stem));
}
