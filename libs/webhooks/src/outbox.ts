import { AsyncLocalStorage } from 'node:async_hooks';
import type { EntityManager } from 'typeorm';
import { TEST_EVENT, type WebhookEvent, type WebhookMessage } from '#libs/contracts';

const silenced = new AsyncLocalStorage<true>();

/** Pass the transaction of the change, so that neither commits without the other. The worker does the sending. */
export async function notifyWebhooks(
  manager: EntityManager,
  message: WebhookMessage & { type: WebhookEvent },
): Promise<void> {
  if (!silenced.getStore()) await addDeliveries(manager, message, 'enabled AND $1 = ANY (events)');
}

/** For what is played through the services and never happened: nobody is to be called out for it. */
export function withoutWebhooks<Result>(work: () => Promise<Result>): Promise<Result> {
  return silenced.run(true, work);
}

/** Also to a webhook that is off, so that it can be tried before it is trusted. */
export function addTestDelivery(manager: EntityManager, webhookId: string): Promise<void> {
  const message = { type: TEST_EVENT, data: { webhook_id: webhookId } } as const;
  return addDeliveries(manager, message, 'webhook_id = $3', webhookId);
}

async function addDeliveries(
  manager: EntityManager,
  { type, data }: WebhookMessage,
  receivers: string,
  ...values: string[]
): Promise<void> {
  // The lock skips a webhook that is being removed, whose foreign key would otherwise fail the caller's change.
  await manager.query(
    `INSERT INTO webhook_deliveries (delivery_id, webhook_id, event, body, attempts, due_at, created_at)
     SELECT gen_random_uuid(), webhook_id, $1::text, $2, 0, clock_timestamp(), now()
     FROM webhooks WHERE ${receivers} FOR KEY SHARE`,
    [type, JSON.stringify({ type, timestamp: new Date(), data }), ...values],
  );
}
