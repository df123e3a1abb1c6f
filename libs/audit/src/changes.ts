import type { FieldChange } from '#libs/contracts';

type Value = FieldChange['from'];

/** The fields that differ. Of a list, `from` is what left it and `to` what joined it: a room may hold hundreds of LOTs. */
export function changesBetween<Field extends string>(
  before: Record<NoInfer<Field>, Value>,
  after: Record<NoInfer<Field>, Value>,
  fields: readonly Field[],
): FieldChange[] {
  return fields.flatMap((field): FieldChange[] => {
    const [from, to]: [Value, Value] = [before[field], after[field]];
    if (!Array.isArray(from) || !Array.isArray(to)) return from === to ? [] : [{ field, from, to }];
    const left = from.filter((item) => !to.includes(item));
    const joined = to.filter((item) => !from.includes(item));
    return left.length + joined.length > 0 ? [{ field, from: left, to: joined }] : [];
  });
}
