import type { ComparisonOperator, KnowledgeRecord, MetadataCondition } from '#libs/contracts';
import { fold } from '#libs/search';

type Scalar = string | number;
/** A list, such as `lots`, is taken item by item. */
type Test = (held: Scalar[], wanted: Scalar[]) => boolean;

const not =
  (test: Test): Test =>
  (held, wanted) =>
    !test(held, wanted);

const anyPair =
  <Value>(read: (scalar: Scalar) => Value) =>
  (compare: (held: Value, wanted: Value) => boolean): Test =>
  (held, wanted) => {
    const wantedValues = wanted.map(read);
    return held.map(read).some((one) => wantedValues.some((other) => compare(one, other)));
  };

const asText = anyPair((scalar) => fold(String(scalar).trim()));

/** Dify gives a time as Unix seconds. What is neither a number nor a time is NaN, and fails every comparison. */
const asAmount = anyPair((scalar) =>
  /^\d{4}-\d\d-\d\d/.test(String(scalar)) ? Date.parse(String(scalar)) / 1000 : Number(scalar),
);

const contains = asText((held, wanted) => held.includes(wanted));
const is = asText((held, wanted) => held === wanted);
const isAmong: Test = (held, wanted) =>
  is(
    held,
    wanted.flatMap((one) => String(one).split(/[,，]/)),
  );
const equals: Test = (held, wanted) => is(held, wanted) || asAmount((a, b) => a === b)(held, wanted);
const isEmpty: Test = (held) => held.length === 0;
const isBelow = asAmount((held, wanted) => held < wanted);
const isAbove = asAmount((held, wanted) => held > wanted);

const TESTS: Record<ComparisonOperator, Test> = {
  contains,
  'not contains': not(contains),
  'start with': asText((held, wanted) => held.startsWith(wanted)),
  'end with': asText((held, wanted) => held.endsWith(wanted)),
  is,
  'is not': not(is),
  in: isAmong,
  'not in': not(isAmong),
  empty: isEmpty,
  'not empty': not(isEmpty),
  '=': equals,
  '≠': not(equals),
  '>': isAbove,
  '<': isBelow,
  '≥': asAmount((held, wanted) => held >= wanted),
  '≤': asAmount((held, wanted) => held <= wanted),
  before: isBelow,
  after: isAbove,
};

/** Text is compared as search does it, whatever its case, width or script. A field that a record lacks is empty. */
export function meets(metadata: KnowledgeRecord['metadata'], condition?: MetadataCondition | null): boolean {
  const fields = new Map(Object.entries(metadata));
  const verdicts = (condition?.conditions ?? []).map(({ name, comparison_operator, value }) => {
    const held = [name].flat().flatMap((field) => fields.get(field) ?? []);
    return TESTS[comparison_operator](filled(held), filled([value ?? []].flat()));
  });
  if (verdicts.length === 0) return true;
  return condition?.logical_operator === 'or' ? verdicts.some(Boolean) : verdicts.every(Boolean);
}

function filled(scalars: Scalar[]): Scalar[] {
  return scalars.filter((scalar) => scalar !== '');
}
