import { Injectable, Logger } from '@nestjs/common';
import { TEST_EVENT } from '#libs/contracts';
import type { WebhookDeliveryEntity } from '#libs/database';
import { signatureHeaders } from '../signature.js';
import { PendingDeliveries } from './pending-deliveries.js';
import { post } from './post.js';

const MINUTE = 60;
const HOUR = 3600;

/** After each failed attempt. Together they outlast a receiver that is down for a weekend. */
const RETRY_SECONDS = [
  5,
  MINUTE,
  5 * MINUTE,
  30 * MINUTE,
  2 * HOUR,
  5 * HOUR,
  10 * HOUR,
  24 * HOUR,
  24 * HOUR,
];

@Injectable()
export class Courier {
  private readonly logger = new Logger(Courier.name);

  constructor(private readonly pending: PendingDeliveries) {}

  /** Sends one receiver all that is due, one at a time. An event that it refuses does not hold up the next. */
  async deliverDue(webhookId: string, stopping: AbortSignal): Promise<void> {
    while (!stopping.aborted) {
      const count = await this.pending.prune(webhookId);
      if (count > 0)
        this.logger.warn('Webhook events were too old to send', { webhook_id: webhookId, count });
      const delivery = await this.pending.next(webhookId);
      if (!delivery) return;
      await this.attempt(delivery, stopping);
    }
  }

  private async attempt(delivery: WebhookDeliveryEntity, stopping: AbortSignal): Promise<void> {
    const { deliveryId, webhook, event, body, attempts } = delivery;
    const answer = await post(
      webhook.url,
      signatureHeaders(webhook.secret, deliveryId, body),
      body,
      stopping,
    );
    const hasFailed = answer.outcome !== 'delivered';
    const retrySeconds = hasFailed && event !== TEST_EVENT ? RETRY_SECONDS[attempts] : undefined;
    const now = Date.now();
    const result = {
      ...answer,
      at: new Date(now).toISOString(),
      event,
      attempt: attempts + 1,
      retry_at: retrySeconds === undefined ? null : new Date(now + retrySeconds * 1000).toISOString(),
    };
    await this.pending.settle(delivery, result, retrySeconds);
    if (!hasFailed) return;
    // Not the address, which may hold a token, nor the receiver's words.
    this.logger.warn(
      result.retry_at ? 'A webhook event will be tried again' : 'A webhook event is given up',
      {
        webhook_id: webhook.webhookId,
        delivery_id: deliveryId,
        event,
        attempt: result.attempt,
        outcome: answer.outcome,
        status: answer.status,
      },
    );
  }
}
