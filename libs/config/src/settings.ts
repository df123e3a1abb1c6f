import { isIP } from 'node:net';
import { z } from 'zod';
import { LIMITS, userIdSchema } from '#libs/contracts';

// Each message is our own wording: a library's could quote the value, which may be a secret.

function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(min, error).max(max, error));
}

function positiveNumber(max: number): z.ZodType<number, string> {
  const error = `must be a number above 0, at most ${max}`;
  return z.string().transform(Number).pipe(z.number(error).positive(error).max(max, error));
}

function oneOf<const Values extends readonly string[]>(...values: Values): z.ZodType<Values[number], string> {
  return z
    .string()
    .toLowerCase()
    .pipe(z.enum(values, `must be one of ${values.join(', ')}`));
}

function url(example: string, ...protocols: string[]): z.ZodString {
  return z
    .string()
    .refine(
      (value) => URL.canParse(value) && protocols.includes(new URL(value).protocol.slice(0, -1)),
      `must be a URL such as ${example}`,
    );
}

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

function isAddressOrSubnet(text: string): boolean {
  const [, address = '', bits] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(text) ?? [];
  const family = isIP(address);
  return family !== 0 && Number(bits ?? 0) <= (family === 4 ? 32 : 128);
}

export const settingsSchema = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: wholeNumber(0, 65_535).default(3000),
  DATA_DIR: z.string().default('./data'),
  APP_TIME_ZONE: z
    .string()
    .refine(isTimeZone, 'must be a time zone such as Asia/Taipei')
    .default('Asia/Taipei'),
  RUN_WORKER: z.stringbool('must be true or false').default(true),
  LOG_LEVEL: oneOf('error', 'warn', 'info', 'debug').default('info'),
  LOG_FORMAT: oneOf('json', 'text').optional(),
  TRUSTED_PROXIES: z
    .string()
    .transform((value) => value.split(/[\s,;]+/).filter(Boolean))
    .refine(
      (list) => list.every(isAddressOrSubnet),
      'must be addresses or subnets, such as 127.0.0.1,10.0.0.0/8',
    )
    .default([]),
  METRICS_TOKEN: z
    .string()
    .regex(/^[!-~]{16,}$/, 'must have at least 16 characters, in ASCII and without spaces')
    .optional(),
  WORKER_PORT: wholeNumber(0, 65_535).optional(),

  ADMIN_EMAIL: z
    .string()
    .toLowerCase()
    .refine((value) => userIdSchema.safeParse(value).success, 'must be an e-mail address')
    .default('admin@example.com'),
  ADMIN_PASSWORD: z
    .string()
    .min(LIMITS.minPasswordLength, `must have at least ${LIMITS.minPasswordLength} characters`)
    .max(256, 'must have at most 256 characters')
    .optional(),
  SESSION_HOURS: positiveNumber(8760).default(168),
  MAX_UPLOAD_MB: positiveNumber(2000).default(200),
  RATE_LIMIT_PER_MINUTE: wholeNumber(0, 100_000_000).default(1200),

  DATABASE_URL: url('postgres://user:password@host:5432/database', 'postgres', 'postgresql').optional(),
  REDIS_URL: url('redis://host:6379', 'redis', 'rediss').optional(),
  S3_ENDPOINT: url('http://host:9000', 'http', 'https').optional(),
  S3_BUCKET: z.string().default('task-reporter'),
  S3_ACCESS_KEY: z.string().optional(),
  S3_SECRET_KEY: z.string().optional(),
  S3_REGION: z.string().default('us-east-1'),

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

/** Settings that make no sense without others. */
export const REQUIRED_WITH: Record<string, readonly string[]> = {
  S3_ENDPOINT: ['S3_ACCESS_KEY', 'S3_SECRET_KEY'],
  S3_ACCESS_KEY: ['S3_ENDPOINT'],
  DIFY_API_KEY: ['DIFY_BASE_URL'],
};
