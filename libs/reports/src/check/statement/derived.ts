import type { Evidence } from '../room/evidence.js';
import { keyOf, seriesOf } from '../values/codes.js';
import { hasLeadingZero, inBaseUnit } from '../values/quantities.js';
import { MINUTES_A_DAY } from '../values/times.js';
import type { Value } from '../values/value.js';
import type { Claim } from './claim.js';

// Numbers that nobody wrote, but that follow from what they did.

/** A duration from one of the statement's own times to another. */
export function isTimeBetween(value: Value, { values }: Claim): boolean {
  if (value.kind !== 'quantity' || value.unit?.dimension !== 'duration') return false;
  const times = new Set(values.flatMap((one) => (one.kind === 'time' ? one.minutes : [])));
  const minutes = inBaseUnit(value) / 60;
  return (
    minutes > 0 &&
    minutes < MINUTES_A_DAY &&
    [...times].some((from) => times.has((from + minutes) % MINUTES_A_DAY))
  );
}

/** "Two lots" or 兩台, where one of the texts names two. */
export function isCountOfCodes(
  value: Value,
  claim: Claim,
  sources: readonly Evidence[],
  lotList: Evidence,
): boolean {
  if (value.kind !== 'quantity' || value.amount < 2) return false;
  const isCountedIn = (texts: readonly Pick<Claim, 'values'>[]): boolean =>
    texts.some(({ values }) => seriesSizesOf(values).includes(value.amount));
  const dimension = value.unit?.dimension ?? 'piece';
  if (dimension === 'lot') return isCountedIn([claim, ...sources, lotList]);
  if (dimension === 'machine') return isCountedIn([claim, ...sources]);
  return dimension === 'piece' && value.digits === undefined && isCountedIn([claim]);
}

/** How many codes there are of each series. In 07跟A2312-08 there are two. */
function seriesSizesOf(values: readonly Value[]): number[] {
  const codes = values.filter((value) => value.kind === 'code');
  const shortForms = values.flatMap((value) =>
    value.kind === 'quantity' && hasLeadingZero(value) ? (value.digits ?? []) : [],
  );
  return [...new Set(codes.map(seriesOf))].map((series) => {
    const members = codes.filter((code) => seriesOf(code) === series);
    const others = shortForms.filter((digits) => !members.some(({ runs }) => runs.at(-1) === digits));
    return new Set([...members.map(({ runs }) => keyOf(runs)), ...others]).size;
  });
}
