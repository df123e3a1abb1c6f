import type { ReactNode } from 'react';
import { type CreateWebhook, type Webhook, webhookEventSchema } from '#libs/contracts';
import { localise, t } from '../preferences/language.js';
import { FormDialog } from '../ui/dialog.js';
import { Checkbox, TextField } from '../ui/fields.js';
import type { FormValues } from '../ui/use-form.js';
import { WEBHOOK_EVENT_LABELS } from './labels.js';
import styles from './webhooks.module.css';

const EVENTS = webhookEventSchema.options;

interface WebhookDialogProps {
  /** None for a new one. */
  webhook?: Webhook;
  onSave: (settings: CreateWebhook) => Promise<unknown>;
  onClose: () => void;
}

export function WebhookDialog({ webhook, onSave, onClose }: WebhookDialogProps): ReactNode {
  async function submit(values: FormValues): Promise<void> {
    const events = EVENTS.filter((event) => event in values);
    if (events.length === 0) throw new Error(t('請至少勾選一個通知時機', 'Tick at least one event'));
    await onSave({ url: values.url ?? '', events, enabled: 'enabled' in values });
  }

  return (
    <FormDialog
      title={webhook ? t('編輯 Webhook', 'Edit the webhook') : t('新增 Webhook', 'New webhook')}
      submitLabel={t('儲存', 'Save')}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        label={t('接收網址', 'Address')}
        hint={t(
          '對方會收到所有事件（包含不公開的）的基本資訊，不含對話內容。',
          'It receives the facts of every incident, private ones too, and none of the chat.',
        )}
        name="url"
        inputMode="url"
        autoCapitalize="none"
        placeholder="https://"
        defaultValue={webhook?.url}
        required
      />
      <fieldset className={styles.events}>
        <legend>{t('通知時機', 'Events')}</legend>
        {EVENTS.map((event) => (
          <Checkbox
            key={event}
            label={localise(WEBHOOK_EVENT_LABELS[event])}
            name={event}
            defaultChecked={webhook?.events.includes(event) ?? true}
          />
        ))}
      </fieldset>
      <Checkbox
        label={t('啟用（關閉時，待送的通知會捨棄）', 'On (turning it off drops what is waiting)')}
        name="enabled"
        defaultChecked={webhook?.enabled ?? true}
      />
    </FormDialog>
  );
}
