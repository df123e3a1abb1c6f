import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntityManager, In, Not } from 'typeorm';
import type { Actor } from '#libs/access';
import { changesBetween, record } from '#libs/audit';
import {
  ApiError,
  type CreateWebhook,
  MAX_WEBHOOKS,
  TEST_EVENT,
  type UpdateWebhook,
  type Webhook,
  type WebhookList,
  type WebhookWithSecret,
} from '#libs/contracts';
import { isUuid, WebhookDeliveryEntity, WebhookEntity } from '#libs/database';
import { addTestDelivery } from '../outbox.js';
import { newSecret } from '../signature.js';
import { presentWebhook } from './present-webhook.js';

@Injectable()
export class WebhooksService {
  constructor(private readonly dataSource: DataSource) {}

  /** From one snapshot, so that a count and the last result beside it agree. */
  list(): Promise<WebhookList> {
    return this.dataSource.transaction('REPEATABLE READ', async (manager) => {
      const items: Webhook[] = [];
      for (const webhook of await manager.find(WebhookEntity, { order: { createdAt: 'ASC' } })) {
        items.push(await presentWebhook(manager, webhook));
      }
      return { items };
    });
  }

  add(actor: Actor, { url, events, enabled = true }: CreateWebhook): Promise<WebhookWithSecret> {
    return this.dataSource.transaction(async (manager) => {
      // Two that are added at once must not both take the last place.
      await manager.query('LOCK webhooks IN SHARE ROW EXCLUSIVE MODE');
      if ((await manager.count(WebhookEntity)) >= MAX_WEBHOOKS) {
        throw new ApiError('too_many_webhooks', { limit: MAX_WEBHOOKS });
      }
      const webhook: WebhookEntity = {
        webhookId: randomUUID(),
        url,
        events,
        enabled,
        secret: newSecret(),
        lastResult: null,
        createdAt: new Date(),
      };
      await manager.insert(WebhookEntity, webhook);
      const details = { ...identify(webhook), events, enabled };
      await record(manager, { action: 'webhook_added', actorId: actor.userId, details });
      return { ...(await presentWebhook(manager, webhook)), secret: webhook.secret };
    });
  }

  update(actor: Actor, webhookId: string, input: UpdateWebhook): Promise<Webhook> {
    return this.withWebhook(webhookId, async (manager, before) => {
      const { url = before.url, events = before.events, enabled = before.enabled } = input;
      const hasMoved = url !== before.url;
      const columns = { url, events, enabled, lastResult: hasMoved ? null : before.lastResult };
      await manager.update(WebhookEntity, { webhookId }, columns);
      const after = await manager.findOneByOrFail(WebhookEntity, { webhookId });

      const stillWanted = [TEST_EVENT, ...(enabled ? events : [])];
      await manager.delete(WebhookDeliveryEntity, { webhookId, event: Not(In(stillWanted)) });
      if (hasMoved) await retryAtOnce(manager, webhookId);

      const changes = changesBetween(before, after, ['url', 'events', 'enabled']);
      if (changes.length > 0) {
        const details = { ...identify(after), changes };
        await record(manager, { action: 'webhook_changed', actorId: actor.userId, details });
      }
      return presentWebhook(manager, after);
    });
  }

  replaceSecret(actor: Actor, webhookId: string): Promise<WebhookWithSecret> {
    return this.withWebhook(webhookId, async (manager, webhook) => {
      const secret = newSecret();
      await manager.update(WebhookEntity, { webhookId }, { secret });
      const details = identify(webhook);
      await record(manager, { action: 'webhook_secret_replaced', actorId: actor.userId, details });
      return { ...(await presentWebhook(manager, webhook)), secret };
    });
  }

  test(actor: Actor, webhookId: string): Promise<Webhook> {
    return this.withWebhook(webhookId, async (manager, webhook) => {
      await addTestDelivery(manager, webhook.webhookId);
      await record(manager, { action: 'webhook_tested', actorId: actor.userId, details: identify(webhook) });
      return presentWebhook(manager, webhook);
    });
  }

  remove(actor: Actor, webhookId: string): Promise<void> {
    return this.withWebhook(webhookId, async (manager, webhook) => {
      await manager.delete(WebhookEntity, { webhookId });
      await record(manager, { action: 'webhook_removed', actorId: actor.userId, details: identify(webhook) });
    });
  }

  private withWebhook<Result>(
    webhookId: string,
    work: (manager: EntityManager, webhook: WebhookEntity) => Promise<Result>,
  ): Promise<Result> {
    return this.dataSource.transaction(async (manager) => {
      const webhook =
        isUuid(webhookId) &&
        (await manager.findOne(WebhookEntity, { where: { webhookId }, lock: { mode: 'pessimistic_write' } }));
      if (!webhook) throw new ApiError('webhook_not_found');
      return work(manager, webhook);
    });
  }
}

function identify({ webhookId, url }: WebhookEntity): { webhook_id: string; url: string } {
  return { webhook_id: webhookId, url };
}

/** What failed at a mistyped address goes to the corrected one, oldest first, with all its attempts. */
async function retryAtOnce(manager: EntityManager, webhookId: string): Promise<void> {
  await manager.update(WebhookDeliveryEntity, { webhookId }, { attempts: 0, dueAt: () => 'created_at' });
}
