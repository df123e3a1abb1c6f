import { z } from 'zod';
import { line, timestamp } from './fields.js';
import type { ReportSummary } from './reports.js';
import type { RoomFacts } from './rooms.js';

export const MAX_WEBHOOKS = 20;

export const webhookEventSchema = z.enum([
  'room.opened',
  'room.resolved',
  'report.generated',
  'report.approved',
]);
export type WebhookEvent = z.infer<typeof webhookEventSchema>;

export const TEST_EVENT = 'webhook.test';

/** What a receiver gets, with a `timestamp` beside it. */
export type WebhookMessage =
  | { type: 'room.opened' | 'room.resolved'; data: { room: RoomFacts } }
  | { type: 'report.generated' | 'report.approved'; data: { report: ReportSummary } }
  | { type: typeof TEST_EVENT; data: { webhook_id: string } };

/** Stored as it is: a change of shape needs a migration. */
const webhookResultSchema = z.object({
  at: timestamp,
  event: z.enum([...webhookEventSchema.options, TEST_EVENT]),
  outcome: z.enum(['delivered', 'refused', 'redirected', 'timed_out', 'unreachable']),
  status: z.int().nullable().describe("The receiver's HTTP status"),
  detail: z
    .string()
    .nullable()
    .describe("The start of a refusal, a redirect's target, or the network's error"),
  attempt: z.int(),
  retry_at: timestamp.nullable().describe('Null when it was delivered, or is given up'),
});
export type WebhookResult = z.infer<typeof webhookResultSchema>;

export const webhookSchema = z
  .object({
    webhook_id: z.uuid(),
    url: z.string(),
    events: z.array(webhookEventSchema),
    enabled: z.boolean(),
    pending: z.int().describe('How many events wait to be sent, or to be tried again'),
    last_result: webhookResultSchema.nullable(),
    created_at: timestamp,
  })
  .meta({ id: 'Webhook' });
export type Webhook = z.infer<typeof webhookSchema>;

export const webhookListSchema = z.object({ items: z.array(webhookSchema) });
export type WebhookList = z.infer<typeof webhookListSchema>;

export const webhookWithSecretSchema = webhookSchema.extend({
  secret: z.string().describe('`whsec_` and the signing key in base64. No other answer shows it'),
});
export type WebhookWithSecret = z.infer<typeof webhookWithSecretSchema>;

/** A password in it would show on the screen and in the audit trail. */
function isReceiverUrl(value: string): boolean {
  if (!/^https?:\/\/\S+$/i.test(value) || !URL.canParse(value)) return false;
  const { username, password } = new URL(value);
  return username === '' && password === '';
}

export const createWebhookSchema = z.object({
  url: line(2000).refine(isReceiverUrl, { params: { rule: 'receiver' } }),
  events: z
    .array(webhookEventSchema)
    .min(1)
    .overwrite((events) => [...new Set(events)]),
  enabled: z.boolean().optional(),
});
export type CreateWebhook = z.output<typeof createWebhookSchema>;

export const updateWebhookSchema = createWebhookSchema.partial().strict();
export type UpdateWebhook = z.output<typeof updateWebhookSchema>;
