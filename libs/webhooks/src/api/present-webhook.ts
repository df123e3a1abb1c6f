import type { EntityManager } from 'typeorm';
import type { Webhook } from '#libs/contracts';
import { WebhookDeliveryEntity, type WebhookEntity } from '#libs/database';

export async function presentWebhook(manager: EntityManager, webhook: WebhookEntity): Promise<Webhook> {
  return {
    webhook_id: webhook.webhookId,
    url: webhook.url,
    events: webhook.events,
    enabled: webhook.enabled,
    pending: await manager.countBy(WebhookDeliveryEntity, { webhookId: webhook.webhookId }),
    last_result: webhook.lastResult,
    created_at: webhook.createdAt.toISOString(),
  };
}
