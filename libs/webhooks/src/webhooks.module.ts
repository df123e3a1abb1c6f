import { Module } from '@nestjs/common';
import { WebhooksController } from './api/webhooks.controller.js';
import { WebhooksService } from './api/webhooks.service.js';

@Module({ controllers: [WebhooksController], providers: [WebhooksService] })
export class WebhooksModule {}
