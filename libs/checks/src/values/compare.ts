import { isNumbered, keyOf, seriesOf } from './codes.js';
import { isSameDay } from './dates.js';
import { hasLeadingZero, inBaseUnit } from './quantities.js';
import { areComparable, isCount, type Unit } from './units.js';
import type { ClockTime, Code, Day, Quantity, Value } from './value.js';

/** What a message leaves to be understood. */
export interface Setting {
  /** Whether its bare numbers may be in this unit of measure. */
  admits: (unit: Unit) => boolean;
  /** The key of each code that the room has written out. */
  codes: ReadonlySet<string>;
}

/** "About 14:30" may be this many minutes off. */
const ROUNDING = 4;

/** "The piston on 4" names a lane, but a larger bare number is an amount. */
const MAX_BARE_LABEL = 30;

/** Whether `given`, in a message, says what `claimed` says in a statement. */
export function agrees(claimed: Value, given: Value, setting: Setting): boolean {
  switch (claimed.kind) {
    case 'quantity':
      return quantityAgrees(claimed, given, setting);
    case 'code':
      return codeAgrees(claimed, given, setting);
    case 'label':
      return (
        claimed.name === numberOf(given) &&
        (given.kind !== 'label' || !given.thing || !claimed.thing || given.thing === claimed.thing)
      );
    case 'date':
      return given.kind === 'date' && shareADay(claimed.days, given.days);
    case 'time':
      return given.kind === 'time' && timeAgrees(claimed, given);
    case 'person':
      return (
        given.kind === 'person' &&
        (!claimed.speaks || given.speaks === true) &&
        claimed.candidates.some((one) => given.candidates.includes(one))
      );
  }
}

/** Whether a writer could have put `claimed` where `given` belongs: another LOT, another temperature. */
export function isSameSort(claimed: Value, given: Value): boolean {
  if (claimed.kind === 'quantity' && given.kind === 'quantity') {
    const [a, b] = [claimed.unit, given.unit];
    if (claimed.amount === given.amount) return true;
    // The 07 of 07批 is no amount.
    if (hasLeadingZero(claimed) !== hasLeadingZero(given) || (a && given.shortFor && given.amount > 99))
      return false;
    return !a || !b || areComparable(a.dimension, b.dimension);
  }
  if (claimed.kind === 'code' && given.kind === 'code') return seriesOf(claimed) === seriesOf(given);
  if (claimed.kind === 'code' && given.kind === 'quantity')
    return (
      (hasLeadingZero(given) && given.digits?.length === claimed.runs.at(-1)?.length) ||
      (given.shortFor?.some((code) => isSameSort(claimed, code)) ?? false)
    );
  if (claimed.kind === 'code' && isLetterOfLot(given)) return /^[a-z]$/.test(claimed.runs.at(-1) ?? '');
  const isMachine = (value: Value): boolean =>
    value.kind === 'label' || (value.kind === 'code' && isNumbered(value.runs));
  return claimed.kind === given.kind || (isMachine(claimed) && isMachine(given));
}

/** Unlikely to be in two messages by chance, as a small bare number or a name is. */
export function isTelling(value: Value): boolean {
  if (value.kind === 'quantity')
    return (
      !value.doubtful &&
      (value.unit !== null || value.amount > 20 || !Number.isInteger(value.amount) || hasLeadingZero(value))
    );
  return value.kind === 'code' || value.kind === 'time' || (value.kind === 'date' && value.start >= 0);
}

function quantityAgrees(claimed: Quantity, given: Value, { admits }: Setting): boolean {
  const { unit, amount, digits, prefix = '' } = claimed;
  if (given.kind === 'code' && isRunTogether(claimed, given)) return true;
  if (
    claimed.counts &&
    (given.kind !== 'quantity' ||
      hasLeadingZero(given) !== hasLeadingZero(claimed) ||
      (given.unit && !isCount(given.unit)))
  )
    return false;
  if (given.kind === 'code')
    return (
      digits !== undefined &&
      (keyOf([prefix, digits]) === keyOf(given.runs) ||
        (digits === given.runs.at(-1) &&
          digits.length > 1 &&
          (!unit || (unit.dimension === 'lot' && hasLeadingZero(claimed)))))
    );
  if (given.kind === 'label') return !unit && String(amount) === given.name;
  if (given.kind !== 'quantity') return false;

  const isSame = (a: number, b: number): boolean =>
    a === b || (a === -b && (a > 0 ? claimed.falling : given.falling) === true);
  if (!unit) return isSame(amount, given.amount);
  if (!given.unit)
    return (
      isSame(amount, given.amount) &&
      hasLeadingZero(claimed) === hasLeadingZero(given) &&
      (amount === 0 ||
        unit.dimension === 'money' ||
        (isCount(unit) && Number.isInteger(amount)) ||
        admits(unit))
    );
  return (
    areComparable(unit.dimension, given.unit.dimension) && isSame(inBaseUnit(claimed), inBaseUnit(given))
  );
}

function codeAgrees(claimed: Code, given: Value, { codes }: Setting): boolean {
  const { runs } = claimed;
  const key = keyOf(runs);
  // A short form stands for a code only if the room has that code.
  const isKnown = codes.has(key);
  if (given.kind === 'code')
    return key === keyOf(given.runs) || endsWith(given.runs, runs) || (isKnown && endsWith(runs, given.runs));
  if (given.kind === 'label')
    return (
      isKnown &&
      !given.doubtful &&
      (isNumbered(runs)
        ? given.name === String(Number(runs[1]))
        : isLetterOfLot(given) && given.name === runs.at(-1))
    );
  if (given.kind === 'quantity' && isRunTogether(given, claimed)) return true;
  if (given.kind !== 'quantity' || given.digits === undefined) return false;
  const { digits, prefix = '', unit } = given;
  if (key === keyOf([prefix, digits])) return true;
  const isShortForm =
    digits === runs.at(-1) &&
    (hasLeadingZero(given) || (!unit && digits.length > 1) || unit?.dimension === 'lot');
  return isKnown && (isShortForm || (!unit && digits.length > 2 && key.endsWith(digits)));
}

/** It only looks like a code: a number against an unknown unit (12NTU), or a letter against a decimal (R0.5, v2.1). */
function isRunTogether({ amount, unit, digits, prefix, suffix }: Quantity, { runs }: Code): boolean {
  const [first = '', second = ''] = runs;
  if (runs.length !== 2) return false;
  if (first === digits) return second.length > 1 && (second === suffix || second === prefix);
  return !unit && /^[rtv]$/.test(first) && /^\d\.\d+$/.test(second) && Number(second) === amount;
}

/** The B of B批, for M250814B. */
function isLetterOfLot(value: Value): boolean {
  return value.kind === 'label' && value.thing === 'lot';
}

function endsWith(whole: readonly string[], part: readonly string[]): boolean {
  return part.length > 1 && whole.slice(-part.length).join('-') === part.join('-');
}

/** The number or letter by which it may name a machine. */
function numberOf(value: Value): string | undefined {
  if (value.kind === 'label') return value.name;
  if (value.kind === 'code')
    return value.runs.length === 2
      ? String(Number(value.runs[1]))
      : /^[a-z]$/.exec(value.runs.at(-1) ?? '')?.[0];
  return value.kind === 'quantity' && !value.unit && !value.doubtful && value.amount <= MAX_BARE_LABEL
    ? String(value.amount)
    : undefined;
}

function timeAgrees(claimed: ClockTime, given: ClockTime): boolean {
  const isNear = (a: number, b: number): boolean =>
    a === b || (claimed.approximate === true && a % 5 === 0 && Math.abs(a - b) <= ROUNDING);
  return (
    claimed.minutes.some((a) => given.minutes.some((b) => isNear(a, b))) &&
    (claimed.days.length === 0 || given.days.length === 0 || shareADay(claimed.days, given.days))
  );
}

function shareADay(claimed: readonly Day[], given: readonly Day[]): boolean {
  return claimed.some((a) => given.some((b) => isSameDay(a, b)));
}
