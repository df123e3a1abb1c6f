import { isNumbered, keyOf, seriesOf } from './codes.js';
import { isSameDay } from './dates.js';
import { inBaseUnit } from './quantities.js';
import { areComparable, isCount } from './units.js';
import type { ClockTime, Code, Day, Quantity, Value } from './value.js';

/** What a message leaves to be understood. */
export interface Setting {
  /** The dimensions in which its bare numbers may be. */
  dimensions: ReadonlySet<string>;
  /** The key of each code that the room has written out. */
  codes: ReadonlySet<string>;
}

/** "About 14:30" may be this many minutes off. */
const ROUNDING = 4;

/** Whether `given`, in a message, says what `claimed` says in a statement. */
export function agrees(claimed: Value, given: Value, setting: Setting): boolean {
  switch (claimed.kind) {
    case 'quantity':
      return quantityAgrees(claimed, given, setting);
    case 'code':
      return codeAgrees(claimed, given, setting);
    case 'label':
      return claimed.name === numberOf(given);
    case 'date':
      return given.kind === 'date' && shareADay(claimed.days, given.days);
    case 'time':
      return given.kind === 'time' && timeAgrees(claimed, given);
    case 'person':
      return given.kind === 'person' && claimed.candidates.some((one) => given.candidates.includes(one));
  }
}

/** Whether a writer could have put `claimed` where `given` belongs: another LOT, another temperature. */
export function isSameSort(claimed: Value, given: Value): boolean {
  if (claimed.kind === 'quantity' && given.kind === 'quantity') {
    const [a, b] = [claimed.unit, given.unit];
    return !a || !b || areComparable(a.dimension, b.dimension) || claimed.amount === given.amount;
  }
  if (claimed.kind === 'code' && given.kind === 'code') return seriesOf(claimed) === seriesOf(given);
  if (claimed.kind === 'code' && given.kind === 'quantity')
    return given.digits?.startsWith('0') === true && given.digits.length === claimed.runs.at(-1)?.length;
  const isMachine = (value: Value): boolean =>
    value.kind === 'label' || (value.kind === 'code' && isNumbered(value.runs));
  return claimed.kind === given.kind || (isMachine(claimed) && isMachine(given));
}

function quantityAgrees(claimed: Quantity, given: Value, { dimensions }: Setting): boolean {
  const { unit, amount, digits, prefix = '' } = claimed;
  if (given.kind === 'code')
    return (
      digits !== undefined &&
      (keyOf([prefix, digits]) === keyOf(given.runs) ||
        (digits === given.runs.at(-1) &&
          digits.length > 1 &&
          (!unit || (unit.dimension === 'lot' && digits.startsWith('0')))))
    );
  if (given.kind === 'label') return !unit && String(amount) === given.name;
  if (given.kind !== 'quantity') return false;

  const isSame = (a: number, b: number): boolean =>
    a === b || (a === -b && (a > 0 ? claimed.falling : given.falling) === true);
  if (!unit) return isSame(amount, given.amount);
  if (!given.unit)
    return (
      isSame(amount, given.amount) &&
      (amount === 0 || isCount(unit) || [...dimensions].some((one) => areComparable(unit.dimension, one)))
    );
  return (
    areComparable(unit.dimension, given.unit.dimension) && isSame(inBaseUnit(claimed), inBaseUnit(given))
  );
}

function codeAgrees({ runs }: Code, given: Value, { codes }: Setting): boolean {
  const key = keyOf(runs);
  // A short form stands for a code only if the room has that code.
  const isKnown = codes.has(key);
  if (given.kind === 'code')
    return key === keyOf(given.runs) || endsWith(given.runs, runs) || (isKnown && endsWith(runs, given.runs));
  if (given.kind === 'label') return isKnown && isNumbered(runs) && given.name === String(Number(runs[1]));
  if (given.kind !== 'quantity' || given.digits === undefined) return false;
  const { digits, prefix = '', unit } = given;
  if (key === keyOf([prefix, digits])) return true;
  const isShortForm =
    digits === runs.at(-1) &&
    (digits.startsWith('0') || (!unit && digits.length > 1) || unit?.dimension === 'lot');
  return isKnown && isShortForm;
}

function endsWith(whole: readonly string[], part: readonly string[]): boolean {
  return part.length > 1 && whole.slice(-part.length).join('-') === part.join('-');
}

/** The number or letter by which it may name a machine. */
function numberOf(value: Value): string | undefined {
  if (value.kind === 'label') return value.name;
  if (value.kind === 'code') return value.runs.length === 2 ? String(Number(value.runs[1])) : undefined;
  return value.kind === 'quantity' && !value.unit && !value.doubtful ? String(value.amount) : undefined;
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
