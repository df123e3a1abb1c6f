import { ownerNameOf } from '#libs/actions';
import type { Disposition } from '#libs/contracts';
import type { ActionEntity } from '#libs/database';
import type { SnapshotAction, SnapshotDisposition } from '#libs/snapshot';

export function snapshotAction(action: ActionEntity): SnapshotAction {
  const { source } = action;
  return {
    number: action.number,
    kind: action.kind,
    description: action.description,
    owner_name: ownerNameOf(action),
    due_date: action.dueDate,
    status: action.status,
    completed_at: action.completedAt?.toISOString() ?? null,
    // A deleted message is not in the snapshot, so nothing may cite it.
    source_seq: source && !source.deletedAt ? source.seq : null,
  };
}

export function snapshotDispositions({ lot, portions }: Disposition): SnapshotDisposition[] {
  return portions.map((portion) => ({
    lot,
    quantity: portion.quantity,
    unit: portion.unit,
    decision: portion.decision,
    reason: portion.reason,
    decided_by_name: portion.decided_by_name,
    decided_at: portion.decided_at,
  }));
}
