import { type Action, UNFINISHED_STATUSES } from '#libs/contracts';
import type { ActionEntity } from '#libs/database';
import { localDate } from '#libs/time';

export function presentAction(action: ActionEntity, timeZone: string): Action {
  const { dueDate, status, source } = action;
  return {
    room_id: action.roomId,
    number: action.number,
    kind: action.kind,
    description: action.description,
    owner_id: action.ownerId,
    owner_name: ownerNameOf(action),
    owner_left: action.ownerId !== null && !action.membership,
    due_date: dueDate,
    overdue:
      UNFINISHED_STATUSES.includes(status) && dueDate !== null && dueDate < localDate(new Date(), timeZone),
    status,
    completed_at: action.completedAt?.toISOString() ?? null,
    source: source && { message_id: source.messageId, seq: source.seq, deleted: source.deletedAt !== null },
    created_by: action.createdBy,
    created_at: action.createdAt.toISOString(),
    updated_at: action.updatedAt.toISOString(),
  };
}

export function ownerNameOf({ owner, ownerId }: ActionEntity): string | null {
  return owner?.displayName ?? ownerId;
}
