import { type Evidence, gives, mentionsOf } from '../room/evidence.js';
import { termsOf } from '../text/wording.js';
import { shapeOf } from '../values/codes.js';
import { agrees, isSameSort } from '../values/compare.js';
import type { Code, Value } from '../values/value.js';
import type { Clause } from './claim.js';
import { type Fit, RELATED } from './fit.js';
import { isSaidOfAnother } from './shares.js';
import { qualifierOf, shareANeighbour, standAlike } from './surroundings.js';

// When a writer miscopies a value, the right one is left unused in the message that the clause comes from.
// That unused value is a rival, and it is how a wrong value is told from one that is merely cited badly.

/** In a pasted table every value has a rival, which tells nothing. */
const MAX_VALUES = 60;

/**
 * How well the clause fits the best of the messages that have a rival in place of this value. Zero if none has.
 * @param nearly leaves out messages that fit less than this share as well as the best of all
 */
export function rivalryIn(
  fit: Fit,
  messages: readonly Evidence[],
  value: Value,
  clause: Clause,
  nearly = 0,
): number {
  const fits = messages.map((message) => ({ message, score: fit.overall(clause, message, value) }));
  const least = Math.max(RELATED, ...fits.map(({ score }) => score * nearly));
  const hasRival = (message: Evidence): boolean =>
    gives(message, value)
      ? isMisplaced(fit, message, value, clause)
      : rivalsIn(fit, message, value, clause).length > 0;
  return Math.max(
    0,
    ...fits.filter(({ message, score }) => score >= least && hasRival(message)).map(({ score }) => score),
  );
}

/** The message has this value, but of something else: of 實測 199，設定 200, a statement says 實測 200. */
export function isMisplaced(fit: Fit, message: Evidence, value: Value, clause: Clause): boolean {
  if (clause === fit.claim.heading) return false;
  if (
    value.kind === 'code' &&
    message.values.length <= MAX_VALUES &&
    isSaidOfAnother(fit, message, value, clause)
  )
    return true;
  const mentions = mentionsOf(message, value);
  const rivals = rivalsIn(fit, message, value, clause).filter(
    (rival) => (rival.kind === 'label') === (value.kind === 'label') && !hasSameAmount(rival, value),
  );
  if (mentions.length === 0 || rivals.length === 0) return false;

  // The 一 of 一直 is no 1, where the message has a real number to offer.
  if (mentions.every((one) => one.kind === 'quantity' && one.doubtful && one.amount === 1 && !one.unit))
    return true;

  const isUsedTooOften = repeatsOf(value, clause.nearby, message).length >= mentions.length;
  if (value.kind === 'label') return isUsedTooOften;
  // A sentence may well name one person twice, but a clause does not, nor one that leaves out the sender.
  if (value.kind === 'person')
    return (
      isUsedTooOften &&
      (rivals.some(({ start }) => start < 0) || repeatsOf(value, clause.values, message).length > 0)
    );
  const standsLike = (given: Value): boolean =>
    standAlike({ value, within: fit.claim }, { value: given, within: message });
  const words = termsOf(clause.tokens);
  const isQualifiedAlike = (given: Value): boolean =>
    [...termsOf(qualifierOf({ value: given, within: message }))].some((term) => words.has(term));
  if (mentions.some(isQualifiedAlike) && !rivals.some(isQualifiedAlike)) return false;
  return (
    !mentions.some(standsLike) &&
    ((isUsedTooOften && value.kind !== 'time' && value.kind !== 'date') || rivals.some(standsLike))
  );
}

function hasSameAmount(a: Value, b: Value): boolean {
  return a.kind === 'quantity' && b.kind === 'quantity' && a.amount === b.amount;
}

/** One message has a rival beside the same word as the statement's value, and none has the value there. */
export function isOutOfPlaceIn(
  fit: Fit,
  messages: readonly Evidence[],
  value: Value,
  clause: Clause,
): boolean {
  const hasAlike = (message: Evidence, values: readonly Value[]): boolean =>
    values.some((given) => standAlike({ value, within: fit.claim }, { value: given, within: message }));
  return (
    !messages.some((message) => hasAlike(message, mentionsOf(message, value))) &&
    messages.some(
      (message) =>
        (value.kind === 'code' ? fit.isIdle(message, messages) : fit.isMain(clause, message, messages)) &&
        !gives(message, value) &&
        hasAlike(message, rivalsIn(fit, message, value, fit.claim.heading)),
    )
  );
}

/** It has a value of this sort that the statement uses nowhere. */
export function hasUnusedRival(fit: Fit, message: Evidence, value: Value): boolean {
  return rivalsIn(fit, message, value, fit.claim.heading).length > 0;
}

/** It has a code, of whatever sort, that the statement uses nowhere. */
export function hasUnusedCode({ claim }: Fit, { values, setting }: Evidence): boolean {
  const isCode = (given: Value): boolean =>
    given.kind === 'code' || (given.kind === 'quantity' && given.shortFor !== undefined && given.amount > 99);
  return values.some((given) => isCode(given) && !claim.values.some((one) => agrees(one, given, setting)));
}

/** The other places in which a statement gives the same value. */
export function repeatsOf(value: Value, values: readonly Value[], { setting }: Evidence): Value[] {
  return values.filter(
    (other) =>
      other !== value &&
      other.kind === value.kind &&
      (agrees(other, value, setting) || agrees(value, other, setting)),
  );
}

function rivalsIn(fit: Fit, message: Evidence, value: Value, clause: Clause): Value[] {
  const { room, claim } = fit;
  const { nearby } = clause;
  if (message.values.length > MAX_VALUES || nearby.length > MAX_VALUES) return [];
  const readingsOf = (one: Value): Value[] => [one, ...(one.otherwise ?? [])];
  // Two LOTs may have changed places, so naming one in another clause uses it only if the message is about that clause.
  const hasMoved = (one: Value): boolean =>
    one.kind === 'code' &&
    value.kind === 'code' &&
    clause !== claim.heading &&
    isSameSort(value, one) &&
    !gives(message, value) &&
    claim.clauses.some(
      (other) =>
        other.values.includes(one) &&
        fit.overall(other, message, one) + RELATED < fit.overall(clause, message, value) &&
        other !== clause,
    );
  const used = nearby.filter((one) => !hasMoved(one)).flatMap(readingsOf);
  // The room's own machine may be added to any statement, so the U7 of a board is no rival to RF-03.
  const isAlikeInForm = (code: Code, given: Code): boolean =>
    shapeOf(code) === shapeOf(given) &&
    (code.runs[0]?.length === given.runs[0]?.length ||
      !room.facts.some((fact) => fact.isGeneral && gives(fact, code)));
  const couldBelong = (given: Value): boolean =>
    isSameSort(value, given) ||
    (value.kind === 'code' &&
      given.kind === 'code' &&
      (isAlikeInForm(value, given) ||
        [standAlike, shareANeighbour].some((isAlike) =>
          isAlike({ value, within: claim }, { value: given, within: message }),
        )));
  return message.values.filter(
    (given) =>
      !given.doubtful &&
      (given.kind !== 'date' || given.start >= 0 || claim.heading.values.includes(value)) &&
      !room.corrections.has(given) &&
      couldBelong(given) &&
      !used.some((one) => readingsOf(given).some((reading) => agrees(one, reading, message.setting))),
  );
}
