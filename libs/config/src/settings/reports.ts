import { z } from 'zod';
import type { DifyConfig } from '../config.js';
import { oneOf, positiveNumber, url, wholeNumber } from './values.js';

export const reportSettings = z.object({
  DIFY_BASE_URL: url('http://host/v1', 'http', 'https').optional(),
  DIFY_API_KEY: z
    .string()
    .regex(/^[!-~]+$/, 'must be the key alone, in ASCII and without spaces')
    .optional(),
  DIFY_RESPONSE_MODE: oneOf('blocking', 'streaming').default('blocking'),
  DIFY_TIMEOUT_SECONDS: positiveNumber(3600).default(120),
  DIFY_RETRY_DELAY_SECONDS: positiveNumber(600).default(1),
  DIFY_DIGEST_CONCURRENCY: wholeNumber(1, 32).default(3),

  REPORT_MAX_MESSAGES: wholeNumber(4, 1_000_000).default(200),
  REPORT_MAX_PROMPT_TOKENS: wholeNumber(1500, 10_000_000).default(24_000),
  REPORT_STORAGE_PATH: z
    .string()
    .overwrite((value) => value.replace(/^\/+|\/+$/g, ''))
    .refine(
      (value) => value.split('/').every((part) => /^[\p{L}\p{N}_-][\p{L}\p{N}_.-]*$/u.test(part)),
      'must be a path inside the store, such as reports',
    )
    .default('reports'),
  REPORT_FONT: z.string().default('標楷體'),
  REPORT_CONCURRENCY: wholeNumber(1, 64).default(4),
});

export function difyConfig(settings: z.output<typeof reportSettings>): DifyConfig | undefined {
  if (!settings.DIFY_BASE_URL || !settings.DIFY_API_KEY) return undefined;
  return {
    baseUrl: settings.DIFY_BASE_URL.replace(/\/+$/, ''),
    apiKey: settings.DIFY_API_KEY,
    responseMode: settings.DIFY_RESPONSE_MODE,
    timeoutMs: settings.DIFY_TIMEOUT_SECONDS * 1000,
    retryDelayMs: settings.DIFY_RETRY_DELAY_SECONDS * 1000,
    digestConcurrency: settings.DIFY_DIGEST_CONCURRENCY,
  };
}
