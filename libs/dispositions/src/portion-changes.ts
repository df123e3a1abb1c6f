import { changesBetween } from '#libs/audit';
import type { FieldChange } from '#libs/contracts';
import { BLANK_PORTION, type StoredPortion } from './portions.js';

const FIELDS = ['decision', 'quantity', 'unit', 'reason', 'decided_by', 'decided_at'] as const;

/** For the audit trail. The fields of a split LOT carry their portion's place: `quantity.2`. */
export function portionChanges(
  before: readonly StoredPortion[],
  after: readonly StoredPortion[],
): FieldChange[] {
  const length = Math.max(before.length, after.length);
  return Array.from({ length }, (_, index) =>
    changesBetween(inWords(before[index]), inWords(after[index]), FIELDS).map((change) =>
      length > 1 ? { ...change, field: `${change.field}.${index + 1}` } : change,
    ),
  ).flat();
}

function inWords(portion = BLANK_PORTION): Record<keyof StoredPortion, string | null> {
  return { ...portion, quantity: portion.quantity?.toString() ?? null };
}
