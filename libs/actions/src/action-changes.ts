import type { UpdateAction } from '#libs/contracts';
import type { ActionEntity } from '#libs/database';
import { InvalidInput, pastInstant } from '#libs/http';

export type ActionFields = Pick<
  ActionEntity,
  'kind' | 'description' | 'ownerId' | 'dueDate' | 'status' | 'completedAt'
>;

/** Only what is sent changes, so two people who change different fields do not undo each other. */
export function fieldsAfter(before: ActionFields, input: UpdateAction): ActionFields {
  const {
    kind = before.kind,
    description = before.description,
    owner_id: ownerId = before.ownerId,
    due_date: dueDate = before.dueDate,
    status = before.status,
    completed_at: stated,
  } = input;
  const fields = { kind, description, ownerId, dueDate, status };
  if (status === 'done') {
    const completedAt = stated ? pastInstant(stated, 'completed_at') : (before.completedAt ?? new Date());
    return { ...fields, completedAt };
  }
  if (!stated) return { ...fields, completedAt: null };
  throw new InvalidInput({
    field: 'completed_at',
    problem: { 'zh-TW': '只適用於已完成的行動項目', en: 'is only for an action that is done' },
  });
}
