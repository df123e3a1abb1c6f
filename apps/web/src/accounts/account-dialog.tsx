import type { ReactNode } from 'react';
import { LIMITS, type User } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { FormDialog } from '../ui/dialog.js';
import { Checkbox, FieldRow, TextField } from '../ui/fields.js';
import { showDone } from '../ui/toasts.js';
import { type FormValues, nullIfBlank } from '../ui/use-form.js';
import { createUser, updateUser } from './users-api.js';

/** Edits an account, or creates one when none is given. */
export function AccountDialog({ account, onClose }: { account?: User; onClose: () => void }): ReactNode {
  const least = LIMITS.minPasswordLength;

  async function submit(values: FormValues): Promise<void> {
    const details = {
      display_name: values.display_name,
      job_title: nullIfBlank(values.job_title),
      office_location: nullIfBlank(values.office_location),
      is_admin: 'is_admin' in values,
      password: values.password === '' ? undefined : values.password,
    };
    if (account) await updateUser(account.user_id, { ...details, disabled: 'disabled' in values });
    else await createUser({ ...details, user_id: values.user_id });
    showDone(t('帳號已儲存', 'Account saved'));
  }

  return (
    <FormDialog
      title={account?.user_id ?? t('新增帳號', 'New account')}
      submitLabel={t('儲存', 'Save')}
      onSubmit={submit}
      onClose={onClose}
    >
      {!account && (
        <TextField
          label={t('電子郵件', 'E-mail address')}
          name="user_id"
          inputMode="email"
          autoCapitalize="none"
          required
        />
      )}
      <TextField
        label={t('姓名', 'Name')}
        name="display_name"
        defaultValue={account?.display_name}
        required
      />
      <FieldRow>
        <TextField label={t('職稱', 'Job title')} name="job_title" defaultValue={account?.job_title ?? ''} />
        <TextField
          label={t('辦公地點', 'Office')}
          name="office_location"
          defaultValue={account?.office_location ?? ''}
        />
      </FieldRow>
      <TextField
        label={account ? t('重設密碼', 'Reset the password') : t('密碼', 'Password')}
        hint={
          account
            ? t(
                '留空則不變更。重設後，此帳號會從所有裝置登出。',
                'Leave empty to keep it. A reset signs the account out everywhere.',
              )
            : t(`至少 ${least} 個字元`, `At least ${least} characters`)
        }
        name="password"
        type="password"
        autoComplete="new-password"
        minLength={least}
        required={!account}
      />
      <Checkbox label={t('系統管理員', 'Administrator')} name="is_admin" defaultChecked={account?.is_admin} />
      {account && (
        <Checkbox
          label={t('停用此帳號', 'Disable this account')}
          name="disabled"
          defaultChecked={account.disabled}
        />
      )}
    </FormDialog>
  );
}
