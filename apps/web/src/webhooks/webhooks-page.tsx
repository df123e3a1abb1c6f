import { useQuery } from '@tanstack/react-query';
import { Plus, Webhook as WebhookIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { Button } from '../ui/button.js';
import { CardPage } from '../ui/card-page.js';
import { PageHeader } from '../ui/page-header.js';
import { SecretDialog } from '../ui/secret-dialog.js';
import { Empty, Loaded } from '../ui/states.js';
import { WebhookDialog } from './webhook-dialog.js';
import { WebhookRow } from './webhook-row.js';
import { addWebhook, webhooksQuery } from './webhooks-api.js';

export default function WebhooksPage(): ReactNode {
  const query = useQuery(webhooksQuery);
  const [adding, setAdding] = useState(false);
  const [secret, setSecret] = useState<string>();

  return (
    <>
      <PageHeader title={t('Webhook 通知', 'Webhooks')} backTo={paths.rooms}>
        <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
          {t('新增', 'Add')}
        </Button>
      </PageHeader>
      <CardPage>
        <Loaded query={query}>
          {(webhooks) =>
            webhooks.length === 0 ? (
              <Empty
                icon={WebhookIcon}
                title={t('尚未設定 Webhook', 'No webhooks yet')}
                hint={t(
                  '在事件開立或解決、報告生成或核准時，通知 MES 等其他系統。',
                  'Tell another system, such as the MES, when an incident is opened or resolved, or a report is generated or approved.',
                )}
              />
            ) : (
              <ul>
                {webhooks.map((webhook) => (
                  <WebhookRow key={webhook.webhook_id} webhook={webhook} onNewSecret={setSecret} />
                ))}
              </ul>
            )
          }
        </Loaded>
      </CardPage>
      {adding && (
        <WebhookDialog
          onSave={async (settings) => setSecret((await addWebhook(settings)).secret)}
          onClose={() => setAdding(false)}
        />
      )}
      {secret && (
        <SecretDialog
          title={t('簽章密鑰', 'Signing secret')}
          advice={t(
            '請設定到接收端，用來驗證通知的簽章。',
            'Give it to the receiver, which checks each signature with it.',
          )}
          secret={secret}
          onClose={() => setSecret(undefined)}
        />
      )}
    </>
  );
}
