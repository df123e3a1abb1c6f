import { type ReactNode, useState } from 'react';
import { LIMITS, type User } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { useHasDirectory } from '../session/session.js';
import { FormDialog } from '../ui/dialog.js';
import { Checkbox, FieldRow, SelectField, TextField } from '../ui/fields.js';
import { Notice } from '../ui/notice.js';
import { showDone } from '../ui/toasts.js';
import { type FormValues, nullIfBlank } from '../ui/use-form.js';
import { SOURCE_LABELS } from './source-labels.js';
import { createUser, updateUser } from './users-api.js';

/** Edits an account, or creates one when none is given. */
export function AccountDialog({ account, onClose }: { account?: User; onClose: () => void }): ReactNode {
  const hasDirectory = useHasDirectory();
  const [source, setSource] = useState(account?.source ?? 'local');

  async function submit(values: FormValues): Promise<void> {
    const details = source === 'local' && {
      display_name: values.display_name,
      job_title: nullIfBlank(values.job_title),
      office_location: nullIfBlank(values.office_location),
      is_admin: 'is_admin' in values,
      password: values.password === '' ? undefined : values.password,
    };
    if (account) await updateUser(account.user_id, { ...details, source, disabled: 'disabled' in values });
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
          hint={
            hasDirectory
              ? t(
                  '有公司帳號的人不需要新增，直接登入即可。',
                  'Someone with a company account needs none here, and can just sign in.',
                )
              : undefined
          }
          name="user_id"
          inputMode="email"
          autoCapitalize="none"
          required
        />
      )}
      {account && (hasDirectory || account.source === 'directory') && (
        <SelectField
          label={t('登入方式', 'Signs in with')}
          options={SOURCE_LABELS}
          value={source}
          onChoose={setSource}
        />
      )}
      {source === 'local' ? (
        <LocalFields account={account} />
      ) : (
        <DirectoryNotice isMoving={account?.source === 'local'} />
      )}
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

function LocalFields({ account }: { account?: User }): ReactNode {
  const least = LIMITS.minPasswordLength;
  const hasPassword = account?.source === 'local';
  return (
    <>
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
        label={hasPassword ? t('重設密碼', 'Reset the password') : t('密碼', 'Password')}
        hint={
          hasPassword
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
        required={!hasPassword}
      />
      <Checkbox label={t('系統管理員', 'Administrator')} name="is_admin" defaultChecked={account?.is_admin} />
    </>
  );
}

function DirectoryNotice({ isMoving }: { isMoving: boolean }): ReactNode {
  return isMoving ? (
    <Notice tone="warning">
      {t(
        '本機密碼將被刪除，此帳號會從所有裝置登出。之後，公司目錄中使用這個電子郵件的人即可登入此帳號，事件與訊息都會保留。',
        'Its local password is deleted, and it is signed out everywhere. Whoever has this address in the directory then signs in to it, with its incidents and messages.',
      )}
    </Notice>
  ) : (
    <Notice tone="info">
      {t(
        '姓名、職稱、密碼與管理員身分由公司目錄決定，每次登入時更新。',
        'Its name, title, password and administrator role come from the directory, at each sign-in.',
      )}
    </Notice>
  );
}
