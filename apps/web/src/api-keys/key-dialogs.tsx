import type { ReactNode } from 'react';
import { type ApiKey, KEY_SCOPE_LABELS } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { FormDialog } from '../ui/dialog.js';
import { SelectField, TextField } from '../ui/fields.js';
import { createApiKey, revokeApiKey } from './api-keys-api.js';

interface Closable {
  onClose: () => void;
}

export function NewKeyDialog({ onMade, onClose }: Closable & { onMade: (key: string) => void }): ReactNode {
  return (
    <FormDialog
      title={t('建立金鑰', 'New key')}
      submitLabel={t('建立', 'Create')}
      onSubmit={async (values) => onMade((await createApiKey(values)).key)}
      onClose={onClose}
    >
      <TextField
        name="name"
        label={t('名稱', 'Name')}
        hint={t('寫明是誰在用，例如「Dify 知識庫」', 'Say what uses it, such as "Dify knowledge"')}
        required
        maxLength={100}
      />
      <SelectField
        name="scope"
        label={t('權限', 'Scope')}
        hint={t(
          '開立事件、發訊息或生成報告需要讀寫',
          'Opening an incident, posting or generating a report needs write',
        )}
        options={KEY_SCOPE_LABELS}
      />
    </FormDialog>
  );
}

export function RevokeKeyDialog({ apiKey, onClose }: Closable & { apiKey: ApiKey }): ReactNode {
  return (
    <FormDialog
      title={t(`撤銷「${apiKey.name}」？`, `Revoke "${apiKey.name}"?`)}
      submitLabel={t('撤銷', 'Revoke')}
      destructive
      onSubmit={() => revokeApiKey(apiKey.key_id)}
      onClose={onClose}
    >
      <p>
        {t(
          '使用它的系統會立即無法連線，且無法復原。',
          'Whatever uses it stops at once. This cannot be undone.',
        )}
      </p>
    </FormDialog>
  );
}
