export { notifyWebhooks, withoutWebhooks } from './outbox.js';
export { WebhookWorkerModule } from './webhook-worker.module.js';
export { WebhooksModule } from './webhooks.module.js';
