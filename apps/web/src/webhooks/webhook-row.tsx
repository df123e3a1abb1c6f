import { Menu } from '@base-ui/react/menu';
import { useMutation } from '@tanstack/react-query';
import { Ellipsis, KeyRound, Pencil, Send, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Webhook } from '#libs/contracts';
import { listOf, localise, t } from '../preferences/language.js';
import { Badge } from '../ui/badge.js';
import { Button, IconButton } from '../ui/button.js';
import { FormDialog } from '../ui/dialog.js';
import { MenuItem, MenuPopup } from '../ui/menu.js';
import { WEBHOOK_EVENT_LABELS } from './labels.js';
import { LastResult } from './last-result.js';
import { WebhookDialog } from './webhook-dialog.js';
import { removeWebhook, replaceSecret, sendTest, updateWebhook } from './webhooks-api.js';
import styles from './webhooks.module.css';

interface WebhookRowProps {
  webhook: Webhook;
  onNewSecret: (secret: string) => void;
}

export function WebhookRow({ webhook, onNewSecret }: WebhookRowProps): ReactNode {
  const { webhook_id: id, url, events, enabled, pending, last_result } = webhook;
  const [dialog, setDialog] = useState<'edit' | 'secret' | 'remove'>();
  const test = useMutation({ mutationFn: () => sendTest(id) });
  const close = (): void => setDialog(undefined);

  return (
    <li className={styles.row}>
      <div className={styles.text}>
        <div className={styles.line}>
          <strong>{url}</strong>
          {!enabled && <Badge>{t('已關閉', 'Off')}</Badge>}
          {pending > 0 && <Badge tone="warning">{t(`${pending} 則待送`, `${pending} waiting`)}</Badge>}
        </div>
        <p className="caption">{listOf(events.map((event) => localise(WEBHOOK_EVENT_LABELS[event])))}</p>
        {last_result ? (
          <LastResult result={last_result} />
        ) : (
          <p className="caption">{t('尚未傳送', 'Nothing sent yet')}</p>
        )}
      </div>
      <div className={styles.line}>
        <Button icon={Send} busy={test.isPending} onClick={() => test.mutate()}>
          {t('傳送測試', 'Send a test')}
        </Button>
        <Menu.Root>
          <Menu.Trigger
            render={<IconButton icon={Ellipsis} label={t(`${url} 的選項`, `Options for ${url}`)} />}
          />
          <MenuPopup>
            <MenuItem icon={Pencil} onClick={() => setDialog('edit')}>
              {t('編輯', 'Edit')}
            </MenuItem>
            <MenuItem icon={KeyRound} onClick={() => setDialog('secret')}>
              {t('更換密鑰', 'Replace the secret')}
            </MenuItem>
            <MenuItem icon={Trash2} destructive onClick={() => setDialog('remove')}>
              {t('刪除', 'Remove')}
            </MenuItem>
          </MenuPopup>
        </Menu.Root>
      </div>
      {dialog === 'edit' && (
        <WebhookDialog webhook={webhook} onSave={(settings) => updateWebhook(id, settings)} onClose={close} />
      )}
      {dialog === 'secret' && (
        <FormDialog
          title={t('更換密鑰？', 'Replace the secret?')}
          submitLabel={t('更換', 'Replace')}
          onSubmit={async () => onNewSecret((await replaceSecret(id)).secret)}
          onClose={close}
        >
          <p>
            {t(
              '舊密鑰立即失效。接收端換上新密鑰之前所拒收的通知，稍後會重試。',
              'The old one stops at once. What the receiver refuses until it has the new one is tried again later.',
            )}
          </p>
        </FormDialog>
      )}
      {dialog === 'remove' && (
        <FormDialog
          title={t('刪除這個 Webhook？', 'Remove this webhook?')}
          submitLabel={t('刪除', 'Remove')}
          destructive
          onSubmit={() => removeWebhook(id)}
          onClose={close}
        >
          <p>
            {t(`${url} 不會再收到通知，包含待送的。`, `${url} gets nothing more, not even what is waiting.`)}
          </p>
        </FormDialog>
      )}
    </li>
  );
}
