import { Injectable } from '@nestjs/common';
import { DataSource, Raw } from 'typeorm';
import type { WebhookResult } from '#libs/contracts';
import { WebhookDeliveryEntity, WebhookEntity } from '#libs/database';

/** Longer than all the retries take: only a stopped worker or a backlog leaves an event for so long. */
const KEPT_DAYS = 7;

/** The worker's side of the table that `notifyWebhooks` fills. */
@Injectable()
export class PendingDeliveries {
  constructor(private readonly dataSource: DataSource) {}

  async webhooksWithWork(): Promise<string[]> {
    const rows = await this.dataSource.query<{ webhook_id: string }[]>(
      'SELECT DISTINCT webhook_id FROM webhook_deliveries WHERE due_at <= now()',
    );
    return rows.map(({ webhook_id }) => webhook_id);
  }

  /** Gives how many were too old to send. */
  async prune(webhookId: string): Promise<number> {
    const createdAt = Raw((column) => `${column} < now() - interval '${KEPT_DAYS} days'`);
    const { affected } = await this.dataSource.manager.delete(WebhookDeliveryEntity, {
      webhookId,
      createdAt,
    });
    return affected ?? 0;
  }

  /** With its webhook as it is now, so that a new address or secret holds from the next attempt. */
  next(webhookId: string): Promise<WebhookDeliveryEntity | null> {
    return this.dataSource
      .createQueryBuilder(WebhookDeliveryEntity, 'delivery')
      .innerJoinAndSelect('delivery.webhook', 'webhook')
      .where('delivery.webhook_id = :webhookId AND delivery.due_at <= now()', { webhookId })
      .orderBy('delivery.due_at')
      .limit(1)
      .getOne();
  }

  /** Shows the result, and ends the delivery unless it is to be tried again in `retrySeconds`. */
  async settle(
    { deliveryId, webhook: { webhookId, url } }: WebhookDeliveryEntity,
    lastResult: WebhookResult,
    retrySeconds: number | undefined,
  ): Promise<void> {
    await this.dataSource.transaction(async (manager) => {
      const { affected } = await manager.update(WebhookEntity, { webhookId, url }, { lastResult });
      // The address was changed meanwhile, and a failure at the old one costs no attempt.
      if (!affected && lastResult.outcome !== 'delivered') return;
      if (retrySeconds === undefined) {
        await manager.delete(WebhookDeliveryEntity, { deliveryId });
        return;
      }
      const dueAt = (): string => `now() + interval '${retrySeconds} seconds'`;
      await manager.update(WebhookDeliveryEntity, { deliveryId }, { attempts: lastResult.attempt, dueAt });
    });
  }
}
