import { z } from 'zod';
import type { S3Config } from '../config.js';
import { url } from './values.js';

export const storeSettings = z.object({
  DATABASE_URL: url('postgres://user:password@host:5432/database', 'postgres', 'postgresql').optional(),
  REDIS_URL: url('redis://host:6379', 'redis', 'rediss').optional(),
  S3_ENDPOINT: url('http://host:9000', 'http', 'https').optional(),
  S3_BUCKET: z.string().default('task-reporter'),
  S3_ACCESS_KEY: z.string().optional(),
  S3_SECRET_KEY: z.string().optional(),
  S3_REGION: z.string().default('us-east-1'),
});

export function s3Config(settings: z.output<typeof storeSettings>): S3Config | undefined {
  const { S3_ENDPOINT: endpoint, S3_ACCESS_KEY: accessKey, S3_SECRET_KEY: secretKey } = settings;
  if (!endpoint || !accessKey || !secretKey) return undefined;
  return { endpoint, accessKey, secretKey, bucket: settings.S3_BUCKET, region: settings.S3_REGION };
}
