import { type ReactNode, useState } from 'react';
import {
  type Action,
  ACTION_KIND_LABELS,
  type ActionKind,
  type UpdateAction,
  usualActionKind,
} from '#libs/contracts';
import { t } from '../preferences/language.js';
import { MemberField } from '../room/member-field.js';
import { MomentField } from '../room/moment-field.js';
import { useRoom } from '../room/room-context.js';
import { Button } from '../ui/button.js';
import { useTouchScreen } from '../ui/devices.js';
import { DialogActions } from '../ui/dialog.js';
import { FieldRow, SelectField, TextAreaField, TextField } from '../ui/fields.js';
import { Notice } from '../ui/notice.js';
import { type FormValues, nullIfBlank, useForm } from '../ui/use-form.js';
import { nameOf } from './action-parts.js';
import { addAction, updateAction } from './actions-api.js';
import styles from './actions.module.css';

/** Edits an action where it stands in the list, or adds one. */
export function ActionForm({ action, onClose }: { action?: Action; onClose: () => void }): ReactNode {
  const { room } = useRoom();
  // What is typed is compared with this, not with what others have changed since.
  const [opened] = useState(action);
  const [completedAt, setCompletedAt] = useState(opened?.completed_at ?? undefined);
  const touch = useTouchScreen();

  async function submit(values: FormValues): Promise<void> {
    const fields: UpdateAction = {
      description: values.description?.trim(),
      kind: values.kind as ActionKind,
      owner_id: nullIfBlank(values.owner_id),
      due_date: nullIfBlank(values.due_date),
      completed_at: completedAt,
    };
    const changes = Object.entries(fields).filter(
      ([name, value]) => opened?.[name as keyof Action] !== value,
    );
    await (opened ? updateAction(opened, Object.fromEntries(changes)) : addAction(room.room_id, fields));
    onClose();
  }
  const form = useForm(submit);

  return (
    <form
      className={styles.form}
      aria-label={opened ? nameOf(opened) : t('新增行動項目', 'Add an action')}
      onSubmit={form.onSubmit}
    >
      <TextAreaField
        label={t('要做的事', 'What to do')}
        name="description"
        required
        // A phone's keyboard would hide the fields that are still to be filled.
        autoFocus={!opened || !touch}
        defaultValue={opened?.description}
      />
      <FieldRow>
        <SelectField
          label={t('類別', 'Kind')}
          name="kind"
          options={ACTION_KIND_LABELS}
          defaultValue={opened?.kind ?? usualActionKind(room.status)}
        />
        <MemberField
          label={t('負責人', 'Owner')}
          name="owner_id"
          nobody={t('未指派', 'Nobody yet')}
          including={[opened?.owner_id, opened?.owner_name]}
          defaultValue={opened?.owner_id ?? ''}
        />
      </FieldRow>
      <TextField
        label={t('期限', 'Due')}
        name="due_date"
        type="date"
        min="2000-01-01"
        max="2999-12-31"
        defaultValue={opened?.due_date ?? ''}
      />
      {opened?.completed_at && (
        <MomentField
          label={t('完成時間', 'Completed')}
          name="completed_at"
          required
          instant={completedAt}
          onChoose={setCompletedAt}
        />
      )}
      {form.error && <Notice tone="danger">{form.error}</Notice>}
      <DialogActions>
        <Button onClick={onClose}>{opened ? t('不修改', 'Leave as is') : t('取消', 'Cancel')}</Button>
        <Button type="submit" variant="primary" busy={form.busy}>
          {t('儲存', 'Save')}
        </Button>
      </DialogActions>
    </form>
  );
}
