import { Module } from '@nestjs/common';
import { QueueModule } from '#libs/queue';
import { Courier } from './delivery/courier.js';
import { PendingDeliveries } from './delivery/pending-deliveries.js';
import { WebhookWorker } from './delivery/webhook-worker.js';

@Module({ imports: [QueueModule], providers: [Courier, PendingDeliveries, WebhookWorker] })
export class WebhookWorkerModule {}
