import { define } from './define.js';

export const WEBHOOK_ERRORS = {
  webhook_not_found: define(404, '找不到這個 Webhook', 'There is no such webhook'),
  too_many_webhooks: define(
    409,
    'Webhook 最多 {limit} 個，請先刪除不再使用的',
    'There can be at most {limit} webhooks; remove one that is no longer used',
  ),
};
