import { gives, mentionsOf, type Source } from '../room/evidence.js';
import { sizeOf } from '../text/wording.js';
import { isTelling } from '../values/compare.js';
import type { Value } from '../values/value.js';
import type { Clause } from './claim.js';
import { CONVINCING, type Fit, RELATED } from './fit.js';
import { hasUnusedRival, isOutOfPlaceIn, repeatsOf } from './rivals.js';

/** A rival counts when its message fits the clause this nearly as well as the best source. */
export const NEARLY = 0.5;

const DEADLINE = /_ ?[以之]?前|\b(?:by|before|due|due on) _/;

/** One of a statement's sources, which has a value of this clause. */
interface Support {
  fit: Fit;
  sources: readonly Source[];
  source: Source;
  clause: Clause;
}

/** Whether a source that has the value is to be believed against those that have a rival. */
export function withstands(rivalry: number, support: Support, value: Value): boolean {
  const { fit, sources, source, clause } = support;
  const { heading, clauses, values } = fit.claim;
  const own = fit.overall(clause, source, value);
  const mentions = mentionsOf(source, value);
  const isRepeated = repeatsOf(value, values, source).length >= mentions.length;

  if (value.kind === 'person')
    return (
      rivalry <= own + RELATED ||
      // "At the request of Dana" has too few words to tell which message it comes from.
      (clauses.length > 1 && clause.values.length === 1 && sizeOf(clause.tokens) <= 1) ||
      isCitedForItsSender(support, value) ||
      (heading.values.length > 0 && [...heading.values, ...clause.values].every((one) => gives(source, one)))
    );
  if (value.kind === 'date' && mentions.every(({ start }) => start < 0) && !isDatedBy(support, value))
    return false;

  const isPassedOver = (other: Source): boolean =>
    other !== source && hasUnusedRival(fit, other, value) && (isRepeated || fit.isIdle(other, sources));
  if (
    (value.kind === 'quantity' || value.kind === 'code') &&
    own < RELATED &&
    (isRepeated || servesAnotherSentence(support)) &&
    sources.some(isPassedOver)
  )
    return false;

  // No clause has a reason to name one code twice.
  if (
    value.kind === 'code' &&
    repeatsOf(value, clause.values, source).length >= mentions.length &&
    sources.some(isPassedOver)
  )
    return false;
  if (value.kind === 'code' && isOutOfPlaceIn(fit, sources, value, clause)) return false;
  // A wrong LOT or machine does the most harm, so its message must fit as well as any that has another.
  if (value.kind === 'code') return rivalry <= 1.1 * own + 0.1 && !isAboutAnother(support, value);

  if (value.kind === 'quantity' && isRepeated && rivalry > NEARLY * own) return false;
  if (value.kind === 'quantity' && rivalry > 0 && isOutOfPlaceIn(fit, sources, value, clause)) return false;
  if (rivalry <= 1.5 * own + RELATED) return true;

  const lacksUnit = (one: Value): boolean =>
    value.kind === 'quantity' && value.unit !== null && one.kind === 'quantity' && one.unit === null;
  const isMainNearby = (): boolean =>
    clauses.some((other) => other.nearby === clause.nearby && fit.isMain(other, source, sources));
  // It fits far worse, but there is no other reason for it to be cited.
  return (
    !isRepeated &&
    mentions.some(
      (one) =>
        (isTelling(one) || one.kind === 'label') &&
        (!lacksUnit(one) || isMainNearby() || fit.isIdle(source, sources)),
    ) &&
    !servesAnotherSentence(support)
  );
}

/** An order or a consent is a few words (叫他們移, ok take it), so the clause takes its wording from another message. */
function isCitedForItsSender({ fit, sources, source, clause }: Support, person: Value): boolean {
  const { clauses, values } = fit.claim;
  return (
    person.kind === 'person' &&
    person.speaks === true &&
    mentionsOf(source, person).some(({ start }) => start < 0) &&
    repeatsOf(person, values, source).length === 0 &&
    clauses.length > 1 &&
    (!clauses.some((other) => other !== clause && fit.isMain(other, source, sources)) ||
      (source.answers !== undefined && fit.isMain(clause, source.answers, sources)))
  );
}

function servesAnotherSentence({ fit, sources, source, clause }: Support): boolean {
  return fit.claim.clauses.some(
    (other) =>
      other.nearby !== clause.nearby &&
      fit.overall(other, source) >= CONVINCING &&
      fit.isMain(other, source, sources),
  );
}

/** The day on which a message was sent dates only what comes from that message. */
function isDatedBy({ fit, sources, source, clause }: Support, date: Value): boolean {
  const { heading, clauses, values, text } = fit.claim;
  const writesAnother = (one: Source): boolean =>
    one.values.some(
      (given) =>
        given.kind === 'date' &&
        given.start >= 0 &&
        !values.some((value) => mentionsOf(one, value).includes(given)),
    );
  // An event has its own date already, so one in its text is one that a message writes.
  if (heading.values.length > 0 && sources.some(writesAnother)) return false;
  const isDeadline = DEADLINE.test(
    `${text.slice(0, date.start).slice(-8)}_${text.slice(date.end, date.end + 3)}`,
  );
  if (isDeadline && sources.some((one) => fit.isMain(clause, one, sources) && writesAnother(one)))
    return false;

  const sentence = clauses.filter(({ nearby }) => nearby === clause.nearby);
  const fitsBy = (least: number, one: Source): boolean =>
    sentence.some((part) => fit.overall(part, one, date) >= least);
  return fitsBy(RELATED / 2, source) || !sources.some((one) => fitsBy(CONVINCING, one));
}

/** The clause comes from another message, and the one cited next to that names another LOT. */
function isAboutAnother({ fit, sources, source, clause }: Support, code: Value): boolean {
  const main = sources.filter((one) => fit.isMain(clause, one, sources));
  return (
    !main.includes(source) &&
    sources.some(
      (other) =>
        main.some(({ position }) => Math.abs(position - other.position) === 1) &&
        !gives(other, code) &&
        hasUnusedRival(fit, other, code) &&
        fit.isIdle(other, sources),
    )
  );
}
