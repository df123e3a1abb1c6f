import type { Evidence } from '../room/evidence.js';
import { keyOf, seriesOf } from '../values/codes.js';
import { isSameSort } from '../values/compare.js';
import { tidy } from '../values/numerals.js';
import { hasLeadingZero, inBaseUnit } from '../values/quantities.js';
import { MINUTES_A_DAY } from '../values/times.js';
import type { Value } from '../values/value.js';
import type { Claim } from './claim.js';

// Numbers that nobody wrote, but that follow from what they did.

const TOTAL = /(?:共计?|合计|总计|total of) ?_|_ in (?:all|total)/;
const GAP =
  /(?:差|高出|低了?|少了?|多了?|超出|\bby|(?:gap|difference) of) ?_|_ (?:[a-z]+er|more|less|above|below|short)\b/;
/** Among more figures than this, some pair is likely to fit by chance. */
const MAX_TERMS = 4;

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

/** A total of the statement's own figures, or the gap between two in one message, where it is worded as such. */
export function isSumOrDifference(value: Value, claim: Claim, sources: readonly Evidence[]): boolean {
  if (value.kind !== 'quantity' || !value.unit) return false;
  const { start, end, unit } = value;
  const around = `${claim.text.slice(Math.max(0, start - 12), start)}_${claim.text.slice(end, end + 16)}`;
  const amountsIn = ({ values }: Pick<Claim, 'values'>): number[] =>
    values.flatMap((one) =>
      one !== value &&
      one.kind === 'quantity' &&
      !one.doubtful &&
      (one.unit ?? unit).size === unit.size &&
      isSameSort(value, one)
        ? one.amount
        : [],
    );
  const hasPair = (amounts: number[], sign: number): boolean =>
    amounts.length <= MAX_TERMS &&
    amounts.some((a, index) =>
      amounts.some((b, other) => other !== index && tidy(a + sign * b) === value.amount),
    );
  return (
    (TOTAL.test(around) && hasPair(amountsIn(claim), 1)) ||
    (GAP.test(around) && sources.some((source) => hasPair(amountsIn(source), -1)))
  );
}

/** "Two lots" or 兩台, where one of the texts names two. */
export function isCountOfCodes(
  value: Value,
  claim: Pick<Claim, 'values'>,
  sources: readonly Evidence[],
  lotList: Pick<Claim, 'values'> = claim,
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
