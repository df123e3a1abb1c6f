import { isIP } from 'node:net';
import { z } from 'zod';
import { isTimeZone } from '#libs/time';
import { LIMITS } from '#libs/contracts';
import { isAddress, list, oneOf, positiveNumber, wholeNumber } from './values.js';

function isAddressOrSubnet(text: string): boolean {
  const [, address = '', bits] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(text) ?? [];
  const family = isIP(address);
  return family !== 0 && Number(bits ?? 0) <= (family === 4 ? 32 : 128);
}

export const serverSettings = z.object({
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
  TRUSTED_PROXIES: list(
    isAddressOrSubnet,
    'must be addresses or subnets, such as 127.0.0.1,10.0.0.0/8',
  ).default([]),
  METRICS_TOKEN: z
    .string()
    .regex(/^[!-~]{16,}$/, 'must have at least 16 characters, in ASCII and without spaces')
    .optional(),
  WORKER_PORT: wholeNumber(0, 65_535).optional(),

  ADMIN_EMAIL: z
    .string()
    .toLowerCase()
    .refine(isAddress, 'must be an e-mail address')
    .default('admin@example.com'),
  ADMIN_PASSWORD: z
    .string()
    .min(LIMITS.minPasswordLength, `must have at least ${LIMITS.minPasswordLength} characters`)
    .max(256, 'must have at most 256 characters')
    .optional(),
  SESSION_HOURS: positiveNumber(8760).default(168),
  MAX_UPLOAD_MB: positiveNumber(2000).default(200),
  RATE_LIMIT_PER_MINUTE: wholeNumber(0, 100_000_000).default(1200),
  API_KEY_RATE_LIMIT_PER_MINUTE: wholeNumber(0, 100_000_000).default(600),
});
