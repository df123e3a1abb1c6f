import { z } from 'zod';
import { line, timestamp } from './fields.js';
import type { Localised } from './labels.js';
import { pageQuerySchema } from './paging.js';

export const keyScopeSchema = z.enum(['read', 'write']);
export type KeyScope = z.infer<typeof keyScopeSchema>;

export const KEY_SCOPE_LABELS: Record<KeyScope, Localised> = {
  read: { 'zh-TW': '唯讀', en: 'Read only' },
  write: { 'zh-TW': '讀寫', en: 'Read and write' },
};

export const createApiKeySchema = z.object({
  name: line(100).meta({ example: 'Dify 知識庫' }),
  scope: keyScopeSchema,
});
export type CreateApiKey = z.output<typeof createApiKeySchema>;

export const apiKeyQuerySchema = pageQuerySchema.extend({
  all: z.stringbool().optional().describe("Administrators only: list everyone's keys"),
});
export type ApiKeyQuery = z.output<typeof apiKeyQuerySchema>;

export const apiKeySchema = z
  .object({
    key_id: z.uuid(),
    name: z.string().meta({ example: 'Dify 知識庫' }),
    scope: keyScopeSchema,
    prefix: z.string().describe('How the key begins, to tell it from others'),
    user_id: z.string(),
    user_name: z.string(),
    created_at: timestamp,
    last_used_at: timestamp.nullable().describe('To the minute'),
  })
  .meta({ id: 'ApiKey' });
export type ApiKey = z.infer<typeof apiKeySchema>;

export const newApiKeySchema = apiKeySchema.extend({ key: z.string().describe('Shown this once') });
export type NewApiKey = z.infer<typeof newApiKeySchema>;
