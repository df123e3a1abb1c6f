import { queryOptions } from '@tanstack/react-query';
import type { CreateWebhook, UpdateWebhook, WebhookList, WebhookWithSecret } from '#libs/contracts';
import { http } from '../api/http.js';
import { refresh } from '../api/query-client.js';

/** Results come from the worker, and no socket event tells of them. */
const POLL_MS = 2000;

export const webhooksQuery = queryOptions({
  queryKey: ['webhooks'],
  queryFn: async () => (await http.get<WebhookList>('/webhooks')).items,
  staleTime: 0,
  refetchInterval: POLL_MS,
});

function thenRefresh<Result>(change: Promise<Result>) {
  return change.finally(() => refresh(webhooksQuery));
}

export function addWebhook(webhook: CreateWebhook) {
  return thenRefresh(http.post<WebhookWithSecret>('/webhooks', webhook));
}

export function updateWebhook(webhookId: string, changes: UpdateWebhook) {
  return thenRefresh(http.patch(`/webhooks/${webhookId}`, changes));
}

export function replaceSecret(webhookId: string) {
  return thenRefresh(http.post<WebhookWithSecret>(`/webhooks/${webhookId}/secret`));
}

export function sendTest(webhookId: string) {
  return thenRefresh(http.post(`/webhooks/${webhookId}/test`));
}

export function removeWebhook(webhookId: string) {
  return thenRefresh(http.delete(`/webhooks/${webhookId}`));
}
