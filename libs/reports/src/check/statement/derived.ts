import type { Evidence } from '../room/evidence.js';
import { keyOf, seriesOf } from '../values/codes.js';
import { inBaseUnit } from '../values/quantities.js';
import { MINUTES_A_DAY } from '../values/times.js';
import { isCount } from '../values/units.js';
import type { Value } from '../values/value.js';
import type { Claim } from './claim.js';

/** Whether a number that nobody wrote follows from what they did: a count of the LOTs named, or the time between two. */
export function isDerived(value: Value, claim: Claim, sources: readonly Evidence[]): boolean {
  if (value.kind !== 'quantity') return false;
  const { unit, amount } = value;
  if (unit?.dimension === 'duration') {
    const times = claim.values.flatMap((one) => (one.kind === 'time' ? one.minutes : []));
    return times.some((from) =>
      times.some(
        (to) => to !== from && ((to - from + MINUTES_A_DAY) % MINUTES_A_DAY) * 60 === inBaseUnit(value),
      ),
    );
  }
  const countsThings = unit
    ? isCount(unit) && ['lot', 'machine', 'piece'].includes(unit.dimension)
    : value.digits === undefined;
  return (
    countsThings &&
    amount > 1 &&
    [claim, ...sources].some(({ values }) => seriesSizesOf(values).includes(amount))
  );
}

function seriesSizesOf(values: readonly Value[]): number[] {
  const series = new Map<string, Set<string>>();
  for (const value of values)
    if (value.kind === 'code')
      series.set(seriesOf(value), (series.get(seriesOf(value)) ?? new Set<string>()).add(keyOf(value.runs)));
  return [...series.values()].map(({ size }) => size);
}
