import { Body, Controller, Delete, Get, Param, Patch, Post } from '@nestjs/common';
import { type Actor, AdminOnly, CurrentCaller } from '#libs/access';
import {
  type CreateWebhook,
  createWebhookSchema,
  type UpdateWebhook,
  updateWebhookSchema,
  type Webhook,
  type WebhookList,
  webhookListSchema,
  webhookSchema,
  type WebhookWithSecret,
  webhookWithSecretSchema,
} from '#libs/contracts';
import { Refuses, Returns } from '#libs/http';
import { WebhooksService } from './webhooks.service.js';

@Controller('api/webhooks')
@AdminOnly()
export class WebhooksController {
  constructor(private readonly webhooks: WebhooksService) {}

  @Get()
  @Returns(200, 'List the webhooks, each with its last result', webhookListSchema)
  list(): Promise<WebhookList> {
    return this.webhooks.list();
  }

  @Post()
  @Refuses('too_many_webhooks')
  @Returns(201, 'Add a webhook, and show its secret once', webhookWithSecretSchema)
  add(
    @CurrentCaller() actor: Actor,
    @Body({ schema: createWebhookSchema }) input: CreateWebhook,
  ): Promise<WebhookWithSecret> {
    return this.webhooks.add(actor, input);
  }

  @Patch(':webhook_id')
  @Refuses('webhook_not_found')
  @Returns(200, "Change a webhook's address or events, or turn it on or off", webhookSchema)
  update(
    @CurrentCaller() actor: Actor,
    @Param('webhook_id') webhookId: string,
    @Body({ schema: updateWebhookSchema }) input: UpdateWebhook,
  ): Promise<Webhook> {
    return this.webhooks.update(actor, webhookId, input);
  }

  @Post(':webhook_id/secret')
  @Refuses('webhook_not_found')
  @Returns(200, "Replace a webhook's secret, and show the new one once", webhookWithSecretSchema)
  replaceSecret(
    @CurrentCaller() actor: Actor,
    @Param('webhook_id') webhookId: string,
  ): Promise<WebhookWithSecret> {
    return this.webhooks.replaceSecret(actor, webhookId);
  }

  @Post(':webhook_id/test')
  @Refuses('webhook_not_found')
  @Returns(202, 'Queue a test event, whose outcome becomes the last result', webhookSchema)
  test(@CurrentCaller() actor: Actor, @Param('webhook_id') webhookId: string): Promise<Webhook> {
    return this.webhooks.test(actor, webhookId);
  }

  @Delete(':webhook_id')
  @Refuses('webhook_not_found')
  @Returns(204, 'Remove a webhook, and the events that wait for it')
  remove(@CurrentCaller() actor: Actor, @Param('webhook_id') webhookId: string): Promise<void> {
    return this.webhooks.remove(actor, webhookId);
  }
}
