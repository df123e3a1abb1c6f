import type { ReactNode } from 'react';
import { LIMITS } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { FormDialog } from '../ui/dialog.js';
import { TextField } from '../ui/fields.js';
import { showDone } from '../ui/toasts.js';
import type { FormValues } from '../ui/use-form.js';
import { changePassword, useSession } from './session.js';

async function submit({ current_password, new_password, repeated }: FormValues): Promise<void> {
  if (new_password !== repeated) throw new Error(t('兩次輸入的新密碼不一致', 'The two new passwords differ'));
  await changePassword({ current_password, new_password });
  showDone(t('密碼已變更', 'Password changed'));
}

export function ChangePasswordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { user } = useSession();
  const least = LIMITS.minPasswordLength;
  return (
    <FormDialog
      title={t('變更密碼', 'Change password')}
      submitLabel={t('變更密碼', 'Change password')}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        label={t('目前的密碼', 'Current password')}
        name="current_password"
        type="password"
        autoComplete="current-password"
        required
      />
      <TextField
        label={t('新密碼', 'New password')}
        hint={t(
          `至少 ${least} 個字元。變更後，其他裝置會被登出。`,
          `At least ${least} characters. Your other devices will be signed out.`,
        )}
        name="new_password"
        type="password"
        autoComplete="new-password"
        minLength={least}
        required
      />
      <TextField
        label={t('再次輸入新密碼', 'Repeat the new password')}
        name="repeated"
        type="password"
        autoComplete="new-password"
        required
      />
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={user.user_id} />
    </FormDialog>
  );
}
